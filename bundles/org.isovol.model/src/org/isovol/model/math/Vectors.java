package org.isovol.model.math;

import java.util.Arrays;

/** Products of dense vectors and matrices, on plain arrays so that inner loops allocate nothing. */
public final class Vectors {
    /** The rows that {@link #addCombination} takes in one pass. */
    static final int ROWS_AT_ONCE = 4;

    private Vectors() {}

    /** The Gram matrix: the dot product of each pair of rows. */
    public static double[][] products(double[][] rows) {
        return Arrays.stream(rows).map(row -> times(rows, row)).toArray(double[][]::new);
    }

    /** Adds factor · vector to the sums, in place. The vector may be longer than they are. */
    public static void addTo(double[] sums, double factor, double[] vector) {
        addTo(sums, factor, vector, sums.length);
    }

    /** Adds factor · vector to the sums, in place, for the entries below a length. */
    public static void addTo(double[] sums, double factor, double[] vector, int length) {
        for (int i = 0; i < length; i++) {
            sums[i] += factor * vector[i];
        }
    }

    /**
     * Adds factors[k] · rows[k] to the sums for every factor, in the entries from ≤ i &lt; to. A row whose factor is
     * zero is not read. Four rows are taken in one pass, which is several times as fast as one at a time.
     */
    public static void addCombination(double[] sums, int from, int to, double[][] rows, double[] factors) {
        int[] waiting = new int[ROWS_AT_ONCE];
        int count = 0;
        for (int k = 0; k < factors.length; k++) {
            waiting[count] = k;
            count += factors[k] == 0 ? 0 : 1;
            if (count == ROWS_AT_ONCE) {
                addFour(sums, from, to, rows, factors, waiting);
                count = 0;
            }
        }
        for (int k = 0; k < count; k++) {
            double[] row = rows[waiting[k]];
            double factor = factors[waiting[k]];
            for (int i = from; i < to; i++) {
                sums[i] += factor * row[i];
            }
        }
    }

    private static void addFour(double[] sums, int from, int to, double[][] rows, double[] factors, int[] which) {
        double[] a = rows[which[0]];
        double[] b = rows[which[1]];
        double[] c = rows[which[2]];
        double[] d = rows[which[3]];
        double p = factors[which[0]];
        double q = factors[which[1]];
        double r = factors[which[2]];
        double s = factors[which[3]];
        for (int i = from; i < to; i++) {
            sums[i] += p * a[i] + q * b[i] + (r * c[i] + s * d[i]);
        }
    }

    public static double[] times(double[][] matrix, double[] vector) {
        return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
    }

    /** The dot product, over the length of a. */
    public static double dot(double[] a, double[] b) {
        return dot(a, b, 0, a.length);
    }

    /**
     * The dot product over from ≤ i &lt; to. Four partial sums run in parallel, since the compiler may not reorder the
     * additions of one.
     */
    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return s0 + s1 + s2 + s3;
    }
}
