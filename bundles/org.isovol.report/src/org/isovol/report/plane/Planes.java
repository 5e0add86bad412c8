package org.isovol.report.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.isovol.library.Names;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Peak;
import org.isovol.model.Words;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.report.text.TimeWords;
import org.isovol.retention.IndexModel;
import org.isovol.retention.PeakWidths;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.RetentionModel;
import org.isovol.retention.SimulatedPeak;
import org.isovol.retention.Simulation;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;

/** Makes planes from reviews and simulations. */
public final class Planes {
    /** Typical widths, for drawing the measured peaks of a run that has no model. */
    private static final PeakWidths USUAL_WIDTHS = new PeakWidths(
            new PeakWidths.Efficiency(0.25e-3, 30, PeakWidths.Basis.ASSUMED),
            new PeakWidths.Efficiency(0.1e-3, 1, PeakWidths.Basis.ASSUMED));

    static final int LONGEST_LABEL = 28;

    private Planes() {}

    /** Some or all of a run's peaks, and where their compounds should be. */
    public static Plane of(Review review, List<PeakRow> rows) {
        Validation validation = review.validation();
        Optional<RetentionModel> model = review.judgedBy();
        Piles piles = Piles.of(review);
        boolean twoDimensional =
                validation.run().isTwoDimensional() || validation.run().peaks().isEmpty();
        OptionalDouble period = validation.method().modulationPeriod();
        PeakWidths widths = model.map(RetentionModel::widths).orElse(USUAL_WIDTHS);
        double tolerance = validation.thresholds().doubtful();
        List<PlottedPeak> items = new ArrayList<>();
        List<Simulation.Row> simulated = new ArrayList<>();
        List<Simulation.Row> shapes = new ArrayList<>();
        double usualArea =
                Simulation.usualArea(validation.run().peaks().stream().map(Peak::area));
        for (PeakRow row : rows) {
            Peak peak = row.peak();
            double area = peak.area().orElse(usualArea);
            Optional<Position> position = row.judgement().comparison().expected();
            item(row, Symbol.of(piles, row.row() - 1), twoDimensional, tolerance)
                    .ifPresent(items::add);
            simulated.add(new Simulation.Row(
                    peak.compound(), position.map(at -> SimulatedPeak.of(at, widths, period, area))));
            shapes.add(new Simulation.Row(
                    peak.compound(),
                    row.measured(2).stream()
                            .mapToObj(time2 -> measuredShape(peak, time2, widths, period, area))
                            .findAny()));
        }
        return new Plane(
                new PlaneContent(
                        twoDimensional,
                        period,
                        model,
                        tolerance,
                        new Simulation(period, simulated),
                        new Simulation(period, shapes),
                        Optional.empty(),
                        Optional.empty()),
                items,
                Optional.empty());
    }

    /** Nothing for a peak that has no height in the plane. */
    private static Optional<PlottedPeak> item(PeakRow row, Symbol symbol, boolean twoDimensional, double tolerance) {
        Peak peak = row.peak();
        OptionalDouble y = twoDimensional
                ? row.measured(2)
                : DoubleStream.concat(row.reference(1).stream(), row.measuredIndex(1).stream())
                        .findFirst();
        if (y.isEmpty()) {
            return Optional.empty();
        }
        Optional<PlanePoint> expected = row.judgement()
                .comparison()
                .expected()
                .map(at -> spot(at, peak.compound(), twoDimensional, tolerance)
                        .orElse(new PlanePoint(
                                at.first().time(),
                                y.getAsDouble(),
                                tolerance * at.first().uncertainty(),
                                0)));
        return Optional.of(new PlottedPeak(
                OptionalInt.of(row.row() - 1),
                String.valueOf(row.tableRow()),
                symbol,
                peak.isNamed() ? Names.key(peak.compound().name()) : "",
                peak.compound()
                        .descriptors()
                        .map(MolecularDescriptors::chemicalClass)
                        .orElse(""),
                Optional.of(new PlanePoint(peak.time1(), y.getAsDouble(), 0, 0)),
                expected,
                () -> details(row)));
    }

    /** Compounds as a model places them, with no measured run. */
    public static Plane of(Simulation simulation, IndexModel model, Thresholds thresholds) {
        boolean twoDimensional = simulation.isTwoDimensional();
        List<PlottedPeak> items = simulation.rows().stream()
                .flatMap(row -> row
                        .peak()
                        .flatMap(peak -> item(
                                row.compound(),
                                peak.position(),
                                Symbol.EXPECTED,
                                twoDimensional,
                                thresholds.doubtful()))
                        .stream())
                .toList();
        return new Plane(
                PlaneContent.of(simulation, model, thresholds.doubtful(), Optional.empty(), Optional.empty()),
                items,
                Optional.empty());
    }

    /** Where a compound would elute in a plane; nothing if it lacks an index for that. */
    public static Optional<PlottedPeak> sought(Plane plane, Compound compound) {
        PlaneContent content = plane.content();
        return content.model()
                .flatMap(model -> model.predict(compound))
                .flatMap(position -> content.trace().isPresent()
                        ? Optional.of(item(
                                compound,
                                position,
                                Symbol.SOUGHT,
                                new PlanePoint(position.first().time(), 0, 0, 0)))
                        : item(compound, position, Symbol.SOUGHT, content.twoDimensional(), content.tolerance()));
    }

    private static Optional<PlottedPeak> item(
            Compound compound, Position position, Symbol symbol, boolean twoDimensional, double tolerance) {
        return spot(position, compound, twoDimensional, tolerance).map(spot -> item(compound, position, symbol, spot));
    }

    private static PlottedPeak item(Compound compound, Position position, Symbol symbol, PlanePoint spot) {
        String name = Names.shown(compound.name());
        return PlottedPeak.simulated(
                Words.abridged(name, LONGEST_LABEL), symbol, spot, () -> name + "\n" + TimeWords.expected(position));
    }

    private static Optional<PlanePoint> spot(
            Position position, Compound compound, boolean twoDimensional, double tolerance) {
        Prediction first = position.first();
        return twoDimensional
                ? position.second()
                        .map(second -> new PlanePoint(
                                first.time(),
                                second.time(),
                                tolerance * first.uncertainty(),
                                tolerance * second.uncertainty()))
                : compound.index1()
                        .map(index -> new PlanePoint(first.time(), index.value(), tolerance * first.uncertainty(), 0));
    }

    private static SimulatedPeak measuredShape(
            Peak peak, double time2, PeakWidths widths, OptionalDouble period, double area) {
        Position position =
                new Position(new Prediction(peak.time1(), 0, false), Optional.of(new Prediction(time2, 0, false)));
        SimulatedPeak usual = SimulatedPeak.of(position, widths, period, area);
        return new SimulatedPeak(
                position,
                usual.wraps(),
                SimulatedTrace.sigma(peak.width1(), usual.sigma1()),
                peak.width2().isPresent()
                        ? OptionalDouble.of(peak.width2().getAsDouble() / PeakWidths.HALF_HEIGHT_WIDTH)
                        : usual.sigma2(),
                area);
    }

    private static String secondTime(PeakRow row) {
        if (row.peak().time2().isEmpty()) {
            return "";
        }
        String asRead = ", ²t " + TimeWords.second(row.peak().time2().getAsDouble());
        return row.judgement().measured().wraps().orElse(0) == 0
                ? asRead
                : asRead + " (" + TimeWords.second(row.measured(2).orElseThrow()) + " unwrapped)";
    }

    /** A few lines for a tool tip. */
    private static String details(PeakRow row) {
        return row.title() + (row.peak().isNamed() || row.judgement().score().isPresent() ? "\n" + row.outcome() : "")
                + (row.decision().summary().isEmpty()
                        ? ""
                        : " (" + row.decision().summary() + ")")
                + (row.betterName().isEmpty() ? "" : "\nBetter name: " + row.betterName())
                + "\nMeasured: ¹t " + TimeWords.first(row.peak().time1())
                + secondTime(row)
                + row.judgement()
                        .comparison()
                        .expected()
                        .map(position -> "\n" + TimeWords.expected(position))
                        .orElse("");
    }
}
