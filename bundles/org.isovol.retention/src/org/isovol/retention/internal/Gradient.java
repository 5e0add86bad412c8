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

    /** The sum of this and a derivative for every parameter. It takes over that array. */
    Gradient plus(double[] dense) {
        for (int i = 0; i < size; i++) {
            dense[parameters[i]] += values[i];
        }
        Gradient sum = new Gradient(dense.length);
        for (int i = 0; i < dense.length; i++) {
            sum.add(i, dense[i]);
        }
        return sum;
    }

    /** The change of the quantity for this change of the parameters. */
    double dot(Estimate change) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * change.value(parameters[i]);
        }
        return sum;
    }

    /** With one parameter. */
    double covariance(int parameter, Estimate estimate) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * estimate.covariance(parameter, parameters[i]);
        }
        return sum;
    }

    /** With another quantity. */
    double covariance(Gradient other, Estimate estimate) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * other.covariance(parameters[i], estimate);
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
