package org.isovol.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** An immutable vector that stores only its non-zero entries, each under an integer key. */
public final class SparseVector {
    /** By length, the keys of vectors without a gap. They would take half of those vectors' memory. */
    private static final Map<Integer, int[]> POSITIONS = new ConcurrentHashMap<>();

    private static final int LONGEST_SHARED = 1000;

    /** The zero vector. */
    public static final SparseVector NONE = of(Map.of());

    private final int[] keys;
    private final float[] values;
    private final double sum;
    private final double squaredLength;
    private final int hash;

    private SparseVector(int[] keys, float[] values) {
        this.keys = keys;
        this.values = values;
        double total = 0;
        double squares = 0;
        for (double value : values) {
            total += value;
            squares += value * value;
        }
        sum = total;
        squaredLength = squares;
        hash = 31 * Arrays.hashCode(keys) + Arrays.hashCode(values);
    }

    /** The values are rounded to single precision. */
    public static SparseVector of(Map<Integer, Double> entries) {
        int[] keys =
                entries.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        return of(keys, entry -> entries.get(keys[entry]));
    }

    /** With each value under its position as the key. */
    public static SparseVector of(double... values) {
        return of(IntStream.range(0, values.length).toArray(), entry -> values[entry]);
    }

    private static SparseVector of(int[] keys, IntToDoubleFunction ofEntry) {
        float[] values = new float[keys.length];
        int size = 0;
        for (int entry = 0; entry < keys.length; entry++) {
            values[size] = (float) ofEntry.applyAsDouble(entry);
            Checks.that(Math.abs(values[size]) < 1e6, "a molecular descriptor must be a number below a million");
            keys[size] = keys[entry];
            size += values[size] == 0 ? 0 : 1;
        }
        int[] kept = Arrays.copyOf(keys, size);
        boolean full = size > 0 && size <= LONGEST_SHARED && keys[0] == 0 && keys[size - 1] == size - 1;
        return new SparseVector(
                full ? POSITIONS.computeIfAbsent(size, absent -> kept) : kept, Arrays.copyOf(values, size));
    }

    public int size() {
        return keys.length;
    }

    /** Entries are in the order of their keys. */
    public int key(int entry) {
        return keys[entry];
    }

    public float value(int entry) {
        return values[entry];
    }

    public double dot(SparseVector other) {
        double total = 0;
        for (int i = 0, j = 0; i < keys.length && j < other.keys.length; ) {
            if (keys[i] < other.keys[j]) {
                i++;
            } else if (keys[i] > other.keys[j]) {
                j++;
            } else {
                total += (double) values[i++] * other.values[j++];
            }
        }
        return total;
    }

    public double squaredLength() {
        return squaredLength;
    }

    double sum() {
        return sum;
    }

    /** Tanimoto's similarity of two vectors of counts, Σ min / Σ max; 1 if both are empty. */
    public double tanimoto(SparseVector other) {
        double shared = 0;
        for (int i = 0, j = 0; i < keys.length && j < other.keys.length; ) {
            if (keys[i] < other.keys[j]) {
                i++;
            } else if (keys[i] > other.keys[j]) {
                j++;
            } else {
                shared += values[i] < other.values[j] ? values[i] : other.values[j];
                i++;
                j++;
            }
        }
        return tanimoto(shared, sum + other.sum);
    }

    static double tanimoto(double shared, double sumOfBoth) {
        return sumOfBoth > shared ? shared / (sumOfBoth - shared) : 1;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SparseVector vector
                && Arrays.equals(keys, vector.keys)
                && Arrays.equals(values, vector.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return keys.length + " entries, hash " + hash;
    }
}
