package org.isovol.retention.internal;

import org.isovol.retention.Layout;

/** The four cubic B-splines of a grid that are not zero at one place. */
record Splines(Layout.Grid grid, int first, double fraction) {
    static final int OVERLAP = 4;

    static Splines at(Layout.Grid grid, double x) {
        double position = Math.clamp((x - grid.first()) / grid.spacing(), -OVERLAP, grid.count() + OVERLAP);
        int cell = (int) Math.floor(position);
        return new Splines(grid, cell - 1, position - cell);
    }

    /** The sum of the splines, whose coefficients start at an offset among the parameters. */
    double value(double[] parameters, int offset) {
        double sum = 0;
        for (int i = 0; i < OVERLAP; i++) {
            sum += onGrid(i) ? height(i) * parameters[offset + first + i] : 0;
        }
        return sum;
    }

    void addTo(Gradient gradient, int offset, double factor) {
        for (int i = 0; i < OVERLAP; i++) {
            if (onGrid(i)) {
                gradient.add(offset + first + i, factor * height(i));
            }
        }
    }

    /** The sum of the squared heights of the splines that would continue the grid. */
    double offGrid() {
        double sum = 0;
        for (int i = 0; i < OVERLAP; i++) {
            sum += onGrid(i) ? 0 : height(i) * height(i);
        }
        return sum;
    }

    private boolean onGrid(int i) {
        return first + i >= 0 && first + i < grid.count();
    }

    private double height(int i) {
        double distance = Math.abs(fraction + 1 - i);
        double inner = Math.max(0, 1 - distance);
        double outer = 2 - distance;
        return (outer * outer * outer - 4 * inner * inner * inner) / 6;
    }
}
