package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;

/** Tells a run's own measured indices from reference values, where the heading does not. */
final class IndexColumn {
    /**
     * With this many indices, all in the order of their peaks, the column is measured: library values would not all be.
     */
    private static final int SURELY_MEASURED = 40;

    private IndexColumn() {}

    /**
     * Whether a column headed "RI" or the like holds measured indices and not reference values. Measured ones rise with
     * time, and are there for unnamed peaks too.
     */
    static boolean isMeasured(PeakColumns columns) {
        List<String> names = columns.cells(ColumnRole.NAME);
        List<String> times = columns.cells(ColumnRole.TIME1);
        List<String> indices = columns.cells(ColumnRole.MEASURED_INDEX);
        List<IndexPoint> points = new ArrayList<>();
        boolean unnamed = false;
        for (int row = 0; row < times.size(); row++) {
            Optional<ReferenceIndex> index = IndexCell.plain(indices.get(row));
            OptionalDouble time = TimeCell.firstSeconds(
                    times.get(row), columns.heading(ColumnRole.TIME1).orElseThrow());
            if (index.isPresent() && time.isPresent()) {
                points.add(new IndexPoint(time.getAsDouble(), index.get().value()));
                unnamed |= row < names.size() && !Peak.isName(names.get(row));
            }
        }
        MeasuredIndices measured = new MeasuredIndices(points);
        boolean spelledOut =
                columns.heading(ColumnRole.MEASURED_INDEX).orElseThrow().key().length() > "lri".length();
        // Values off the curve may be errors in measured indices, or the reference values of wrong names. Only an index
        // on an unnamed peak shows the former.
        return measured.followTime()
                ? unnamed || spelledOut || measured.size() >= SURELY_MEASURED
                : unnamed && measured.lieOnACurve();
    }
}
