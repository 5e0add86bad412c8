package org.isovol.retention.internal;

import org.isovol.model.math.Vectors;
import org.isovol.retention.Estimate;

/** The non-zero derivatives of one quantity by a fit's parameters. A parameter may appear more than once. */
public final class Gradient {
    private final int[] parameters;
    private final double[] values;
    private int size;

    public Gradient(int capacity) {
        parameters = new int[capacity];
        values = new double[capacity];
    }

    public Gradient add(int parameter, double derivative) {
        parameters[size] = parameter;
        values[size] = derivative;
        size++;
        return this;
    }

    /** Adds a multiple of another. */
    Gradient add(Gradient other, double factor) {
        for (int i = 0; i < other.size; i++) {
            add(other.parameters[i], factor * other.values[i]);
        }
        return this;
    }

    int size() {
        return size;
    }

    int parameter(int entry) {
        return parameters[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    /** With a derivative for every parameter. */
    static Gradient of(double[] derivatives) {
        Gradient gradient = new Gradient(derivatives.length);
        for (int i = 0; i < derivatives.length; i++) {
            gradient.add(i, derivatives[i]);
        }
        return gradient;
    }

    /** The product of a square matrix, given by its columns, with this vector. */
    double[] combine(double[][] columns) {
        double[][] used = new double[values.length][];
        for (int i = 0; i < size; i++) {
            used[i] = columns[parameters[i]];
        }
        double[] sums = new double[columns.length];
        Vectors.addCombination(sums, 0, sums.length, used, values);
        return sums;
    }

    /** The change of the quantity for this change of the parameters. */
    double dot(Estimate change) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * change.value(parameters[i]);
        }
        return sum;
    }

    /** The variance of the quantity, gᵀ·C·g. */
    public double variance(Estimate estimate) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double before = 0;
            for (int j = 0; j < i; j++) {
                before += values[j] * estimate.covariance(parameters[i], parameters[j]);
            }
            sum += values[i] * (2 * before + values[i] * estimate.covariance(parameters[i], parameters[i]));
        }
        return Math.max(sum, 0);
    }
}
