package org.isovol.retention;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.isovol.model.Component;
import org.isovol.model.Compound;
import org.isovol.retention.internal.Statistics;

/**
 * A list of compounds run through a model.
 *
 * @param period that at which second times wrap; empty for heart-cutting and for one column
 * @param rows one for each compound, in their order
 */
public record Simulation(OptionalDouble period, List<Row> rows) {
    /** A compound, and its peak if the model could place it. */
    public record Row(Compound compound, Optional<SimulatedPeak> peak) {}

    public Simulation {
        rows = List.copyOf(rows);
    }

    /** With the model's own widths. */
    public static Simulation of(RetentionModel model, List<Component> sample) {
        return of(model, model.widths(), sample);
    }

    /** Compounds without an area get the median of the others'. */
    public static Simulation of(RetentionModel model, PeakWidths widths, List<Component> sample) {
        OptionalDouble period = model.method().modulationPeriod();
        double usualArea = usualArea(sample.stream().map(Component::area));
        List<Row> rows = new ArrayList<>();
        for (Component component : sample) {
            double area = component.area().orElse(usualArea);
            rows.add(new Row(
                    component.compound(),
                    model.predict(component.compound()).map(at -> SimulatedPeak.of(at, widths, period, area))));
        }
        return new Simulation(period, rows);
    }

    /** The area for a peak that has none: the median of those there are. */
    public static double usualArea(Stream<OptionalDouble> areas) {
        double median = Statistics.median(areas.flatMapToDouble(OptionalDouble::stream));
        return median > 0 ? median : 1;
    }

    /** The same peaks, as if nothing wrapped. */
    public Simulation unwrapped() {
        return new Simulation(OptionalDouble.empty(), rows);
    }

    /** The peaks of the compounds that could be placed. */
    public List<SimulatedPeak> peaks() {
        return rows.stream().flatMap(row -> row.peak().stream()).toList();
    }

    public boolean isTwoDimensional() {
        return peaks().stream().anyMatch(peak -> peak.sigma2().isPresent());
    }
}
