package org.isovol.io.internal.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.isovol.model.Ladder;
import org.isovol.model.Units;

/** The indices that a data system measured for its peaks by the laboratory's ladder. They say nothing of a name. */
final class MeasuredIndices {
    /** In index units: the rounding of the column, and the effect of the second time on it. */
    private static final double SLACK = 1.5;

    /** In index units. An alkane is placed only between peaks that are this near to each other. */
    private static final double WIDEST_GAP = 200;

    record Point(double time, double index) {}

    private final List<Point> points;

    MeasuredIndices(List<Point> points) {
        this.points = points.stream()
                .sorted(Comparator.comparingDouble(Point::time).thenComparingDouble(Point::index))
                .toList();
    }

    int size() {
        return points.size();
    }

    /** Measured indices never fall as time goes on. A library's, with their errors, do. */
    boolean followTime() {
        return IntStream.range(1, points.size())
                .allMatch(i -> points.get(i).index() > points.get(i - 1).index() - SLACK);
    }

    /** The ladder behind the indices. */
    Optional<Ladder> ladder() {
        if (!followTime()) {
            return Optional.empty();
        }
        List<Ladder.Rung> rungs = new ArrayList<>();
        double reached = 0;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            double gap = to.index() - from.index();
            int first = (int) Math.ceil(Math.max(from.index(), reached + 1) / Units.CARBON);
            for (int n = first; n * Units.CARBON <= to.index() && gap > 0 && gap <= WIDEST_GAP; n++) {
                reached = (double) n * Units.CARBON;
                double time = from.time() + (to.time() - from.time()) * (reached - from.index()) / gap;
                if (rungs.isEmpty() || time > rungs.getLast().time1()) {
                    rungs.add(new Ladder.Rung(reached, time, OptionalDouble.empty()));
                }
            }
        }
        return rungs.size() < 2 ? Optional.empty() : Optional.of(new Ladder(rungs));
    }
}
