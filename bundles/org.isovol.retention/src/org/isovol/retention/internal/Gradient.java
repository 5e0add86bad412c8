package org.isovol.retention.internal;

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

    int size() {
        return size;
    }

    int parameter(int entry) {
        return parameters[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    /** The change of the quantity for this change of the parameters. */
    double dot(double[] change) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * change[parameters[i]];
        }
        return sum;
    }

    /** With another quantity. */
    double covariance(Gradient other, Estimate estimate) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < other.size; j++) {
                sum += values[i] * other.values[j] * estimate.covariance(parameters[i], other.parameters[j]);
            }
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
