package org.isovol.structure.internal.regression;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.isovol.model.math.Vectors;

/**
 * A Bayesian linear regression that holds coefficients and no training row: value = Σ coefficient·feature + noise.
 *
 * <p>The coefficients are too many for a covariance matrix, so their posterior is kept as {@link #DRAWS} random draws
 * of their errors. Each is a draw from the prior, which the feature's key fixes, plus a stored correction by the data
 * (Matheron's rule). A feature that training never saw has no correction, and so its whole prior variance.
 */
public final class LinearModel {
    /** The number of posterior draws. It gives a standard deviation to about 4%. */
    public static final int DRAWS = 256;

    private static final int BUCKET_BITS = 13;

    private final PriorVariances prior;
    private final int seed;
    private final int[] keys;
    private final float[] coefficients;

    /** A feature's corrections are whole multiples of its step. Most are near zero, so they compress well. */
    private final float[] steps;

    private final short[] corrections;

    /** The position of the first key in each {@link #bucket}. */
    private final int[] buckets = new int[(1 << BUCKET_BITS) + 1];

    /** The {@link #draws} of the keys that were asked for so far. Molecules share most of theirs. */
    private final AtomicReferenceArray<double[]> used;

    /** The keys are sorted, and the corrections hold {@link #DRAWS} values for each key in turn. */
    LinearModel(PriorVariances prior, int seed, int[] keys, float[] coefficients, float[] steps, short[] corrections) {
        this.prior = prior;
        this.seed = seed;
        this.keys = keys;
        this.coefficients = coefficients;
        this.steps = steps;
        this.corrections = corrections;
        used = new AtomicReferenceArray<>(keys.length);
        for (int key : keys) {
            buckets[bucket(key) + 1]++;
        }
        for (int bucket = 1; bucket < buckets.length; bucket++) {
            buckets[bucket] += buckets[bucket - 1];
        }
    }

    public PriorVariances prior() {
        return prior;
    }

    /** Predicts a new measurement of the molecule, so the variance includes the noise of one. */
    public NormalEstimate predict(MolecularFeatures features) {
        double[] loadings = errorLoadings(features);
        return new NormalEstimate(
                mean(features.vector()), Vectors.dot(loadings, loadings) + prior.noise(features.vector()));
    }

    /** The prediction alone, which is much faster than with its variance. */
    public double mean(FeatureVector vector) {
        double sum = 0;
        int[] positions = positions(vector);
        for (int i = 0; i < positions.length; i++) {
            sum += positions[i] < 0 ? 0 : coefficients[positions[i]] * vector.value(i);
        }
        return sum;
    }

    /** The draws of the prediction's error, without noise, scaled so that a dot product of two is a covariance. */
    public double[] errorLoadings(MolecularFeatures features) {
        FeatureVector vector = features.vector();
        double[][] rows = new double[vector.size()][];
        double[] factors = new double[rows.length];
        int[] positions = positions(vector);
        for (int i = 0; i < rows.length; i++) {
            int found = positions[i];
            rows[i] = found < 0 ? null : used.get(found);
            if (rows[i] == null) {
                rows[i] = draws(vector.key(i), found);
                if (found >= 0) {
                    used.set(found, rows[i]);
                }
            }
            factors[i] = vector.value(i) / Math.sqrt(DRAWS);
        }
        double[] sums = new double[DRAWS];
        Vectors.addCombination(sums, 0, DRAWS, rows, factors);
        return sums;
    }

    /** The draws of one coefficient's error. Its position is negative if training never saw its feature. */
    private double[] draws(int key, int position) {
        double[] draws = new double[DRAWS];
        FeatureFamily family = FeatureVector.family(key);
        if (!family.isNoise() && prior.variance(family) > 0) {
            RandomSigns.add(draws, seed, key, Math.sqrt(prior.variance(family)));
        }
        for (int draw = 0; position >= 0 && draw < DRAWS; draw++) {
            draws[draw] += (double) steps[position] * corrections[position * DRAWS + draw];
        }
        return draws;
    }

    /** The position of each of a vector's keys among the model's; negative where it has none. */
    private int[] positions(FeatureVector vector) {
        int[] positions = new int[vector.size()];
        for (int i = 0; i < positions.length; i++) {
            int key = vector.key(i);
            int bucket = bucket(key);
            positions[i] = Arrays.binarySearch(keys, buckets[bucket], buckets[bucket + 1], key);
        }
        return positions;
    }

    /** The keys are hashes, so their leading bits spread them evenly. */
    private static int bucket(int key) {
        return (key ^ Integer.MIN_VALUE) >>> Integer.SIZE - BUCKET_BITS;
    }

    /** Writes the model. A correction takes one byte, or a marker byte and two more bytes at the end if it is large. */
    public void saveTo(DataOutput out) throws IOException {
        for (FeatureFamily family : FeatureFamily.values()) {
            out.writeUTF(family.name());
            out.writeDouble(prior.variance(family));
        }
        out.writeInt(seed);
        out.writeInt(keys.length);
        for (int i = 0; i < keys.length; i++) {
            out.writeInt(keys[i]);
            out.writeFloat(coefficients[i]);
            out.writeFloat(steps[i]);
        }
        for (short correction : corrections) {
            boolean small = Math.abs(correction) <= Byte.MAX_VALUE;
            out.writeByte(small ? correction : Byte.MIN_VALUE);
        }
        for (short correction : corrections) {
            if (Math.abs(correction) > Byte.MAX_VALUE) {
                out.writeShort(correction);
            }
        }
    }

    public static LinearModel read(DataInput in) throws IOException {
        Map<FeatureFamily, Double> variances = new EnumMap<>(FeatureFamily.class);
        for (FeatureFamily family : FeatureFamily.values()) {
            if (!in.readUTF().equals(family.name())) {
                throw new IOException("the model was trained on other features");
            }
            variances.put(family, in.readDouble());
        }
        int seed = in.readInt();
        int[] keys = new int[in.readInt()];
        float[] coefficients = new float[keys.length];
        float[] steps = new float[keys.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = in.readInt();
            coefficients[i] = in.readFloat();
            steps[i] = in.readFloat();
        }
        byte[] small = new byte[keys.length * DRAWS];
        in.readFully(small);
        short[] corrections = new short[small.length];
        for (int i = 0; i < small.length; i++) {
            corrections[i] = small[i] == Byte.MIN_VALUE ? in.readShort() : small[i];
        }
        return new LinearModel(new PriorVariances(variances::get), seed, keys, coefficients, steps, corrections);
    }
}
