package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.isovol.retention.Estimate;

/** Leave-one-out results of a fit's last step: for each row, without the rows of its peak and its compound. */
final class LeaveOneOut {
    /** In rows times weights of shared errors. */
    private static final int WORTH_SHARING = 200_000;

    private final GaussNewton solver;
    private final GaussNewton.Step step;
    private final RowWeights rowWeights;
    private final Posterior.Projection[] projections;

    LeaveOneOut(GaussNewton solver, GaussNewton.Step step, RowWeights rowWeights) {
        this.solver = solver;
        this.step = step;
        this.rowWeights = rowWeights;
        projections = new Posterior.Projection[rows().size()];
        rowNumbers().filter(rowWeights::counts).forEach(row -> projections[row] = solver.project(step, row));
    }

    /** On all cores where the work for the rows is worth sharing out. */
    IntStream rowNumbers() {
        IntStream rows = IntStream.range(0, projections.length);
        return (long) projections.length * step.posterior().weights().length > WORTH_SHARING ? rows.parallel() : rows;
    }

    /** The rows at the point where the step was linearised. */
    List<Regression.Row> rows() {
        return step.from().problem().rows();
    }

    RowWeights rowWeights() {
        return rowWeights;
    }

    Estimate change() {
        return step.posterior().change();
    }

    /** A row's held-out residual, after unwrapping, and the variance of its prediction. */
    Posterior.HeldOut of(int row) {
        return step.posterior()
                .heldOut(rowWeights.counts(row) ? projections[row] : solver.project(step, row), leftOut(row));
    }

    /** The same for a row that the fit did not have, linearised at the fit's end. */
    Posterior.HeldOut ofNew(Regression.Row row, ReferenceError error) {
        Posterior.Projection projection = step.posterior().project(row, error.loadings(), 0, 0);
        return new Posterior.HeldOut(row.residual(), projection.variance());
    }

    double leverage(int row) {
        return step.posterior().leverage(leftOut(row));
    }

    Estimate parameters(int row) {
        Estimate change = step.posterior().changeWithout(leftOut(row));
        return change.withValues(MathArrays.ebeAdd(step.from().parameters(), change.values()));
    }

    private List<Posterior.Projection> leftOut(int row) {
        int[] rows = rowWeights.of(row);
        Posterior.Projection[] leftOut = new Posterior.Projection[rows.length];
        Arrays.setAll(leftOut, i -> projections[rows[i]]);
        return Arrays.asList(leftOut);
    }
}
