package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.model.cache.RecentCache;
import org.isovol.model.math.Statistics;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.Estimate;
import org.isovol.retention.IndexScales;
import org.isovol.retention.SharedError;
import org.isovol.retention.SharedErrors;

/**
 * The posterior of the shared errors, given probable peaks and fixed retention scales. It predicts for names that the
 * fit did not hold out itself, and for a later run, whose own peaks join those of the model.
 */
public final class SharedErrorPosterior {
    /** In index units: the least standard deviation of a first index, however well similar compounds agree. */
    private static final double LEAST_DEVIATION = 4;

    /** The most peaks left out at once. The name of a class may stand on any number. */
    private static final int MOST_LEFT_OUT = 20;

    /** The errors of so many compounds are kept, at 2 kB each. A compound is offered to peaks that elute together. */
    private static final int MOST_CACHED = 5000;

    private final IndexScales scales;
    private final AlkaneCurve curve;
    private final double[] parameters;
    private final Set<String> standards = new HashSet<>();
    private final boolean later;
    private final Dimension first;
    private final Optional<Dimension> second;

    /**
     * Solves the normal equations of both dimensions.
     *
     * @param ofLaterRun the trusted peaks of a later run, if that is the run to be judged
     */
    public SharedErrorPosterior(
            IndexScales scales, SharedErrors saved, Optional<List<SharedErrors.Observation>> ofLaterRun) {
        this.scales = scales;
        later = ofLaterRun.isPresent();
        AlkaneTimes alkanes = scales.first();
        curve = new AlkaneCurve(
                alkanes.scale(), alkanes.firstCarbon(), alkanes.knots().values());
        parameters = scales.second().map(curves -> curves.estimate().values()).orElse(new double[0]);
        List<SharedErrors.Observation> own = ofLaterRun.orElse(saved.observations());
        List<SharedErrors.Observation> earlier = later ? saved.observations() : List.of();
        earlier.forEach(one -> standards.add(one.peak().compound().name()));
        first = new Dimension(1, new ReferenceError.Sizes(alkanes.scatter(), saved.predictionScale()));
        second = scales.second()
                .map(curves -> new Dimension(2, new ReferenceError.Sizes(curves.scatter(), saved.polarityScale())));
        Stream.concat(Stream.of(first), second.stream()).toList().parallelStream()
                .forEach(dimension -> dimension.solve(
                        new ErrorModel.Offsets(dimension.number == 1 && saved.ladderOffset(), later),
                        earlier,
                        own,
                        dimension.number == 1
                                ? alkanes.knots()
                                : scales.second().orElseThrow().estimate()));
    }

    /**
     * A first-dimension error with a floor under its variance: the stated uncertainty of a measured value, except for
     * an n-alkane, whose index is exact.
     *
     * @param standard whether an earlier run has shown where this very compound elutes
     */
    static SharedError first(Compound compound, double value, double variance, boolean standard) {
        ReferenceIndex index = compound.index1().orElseThrow();
        boolean stated = index.origin() != ReferenceIndex.Origin.PREDICTED
                && !standard
                && compound.descriptors().filter(MolecularDescriptors::isAlkane).isEmpty();
        return new SharedError(
                value, Math.max(variance, Statistics.square(stated ? index.uncertainty() : LEAST_DEVIATION)));
    }

    /**
     * For a compound at a first time.
     *
     * @param heldOut whether to leave out the judged run's peaks at that time and of that name
     */
    public Optional<SharedError> first(Compound compound, double time1, boolean heldOut) {
        return compound.index1()
                .filter(index -> first.model.columns() > 0)
                .map(index -> first.error(compound, time1, heldOut))
                .map(error -> first(compound, error.value(), error.variance(), standards.contains(compound.name())));
    }

    /** The same in the second dimension; nothing for a compound without a structure. */
    public Optional<SharedError> second(Compound compound, double time1, boolean heldOut) {
        return second.filter(any -> compound.descriptors().isPresent() && ElutionConditions.canPlace(compound))
                .map(dimension -> dimension.error(compound, time1, heldOut));
    }

    private final class Dimension {
        private final int number;
        private final ReferenceError.Sizes sizes;
        private final RecentCache<Compound, ReferenceError> errors = new RecentCache<>(MOST_CACHED);
        private final Map<Object, List<Posterior.Projection>> byNameOrTime = new HashMap<>();
        private ErrorModel model;
        private Posterior posterior;

        private record Equation(Peak peak, Regression.Row row, double[] loadings, double value, double precision) {}

        Dimension(int number, ReferenceError.Sizes sizes) {
            this.number = number;
            this.sizes = sizes;
        }

        private OptionalDouble added(SharedErrors.Observation one) {
            return number == 1 ? one.variance1() : one.variance2();
        }

        void solve(
                ErrorModel.Offsets offsets,
                List<SharedErrors.Observation> earlier,
                List<SharedErrors.Observation> own,
                Estimate estimate) {
            SequencedMap<Compound, Double> weights = new LinkedHashMap<>();
            Stream.concat(earlier.stream(), own.stream())
                    .filter(one -> added(one).isPresent())
                    .forEach(one -> weights.merge(
                            one.peak().compound(),
                            1 / (1 + added(one).getAsDouble() / Statistics.square(Units.CARBON / 2.0)),
                            Math::max));
            model = new ErrorModel(number, offsets, true, weights);
            NormalEquations equations = new NormalEquations(estimate.size(), model.variances(sizes));
            List<Equation> judged = equations(own, later);
            Stream.concat(equations(earlier, false).stream(), judged.stream())
                    .forEach(one -> equations.add(one.row, one.loadings, one.value, one.precision));
            posterior = equations.solveWeights(estimate);
            for (Equation one : judged) {
                Posterior.Projection projection = posterior.project(one.row, one.loadings, one.value, one.precision);
                Stream.of(one.peak.compound().name(), one.peak.time1())
                        .forEach(key -> byNameOrTime
                                .computeIfAbsent(key, absent -> new ArrayList<>())
                                .add(projection));
            }
        }

        /** In the second dimension, each is linearised at its peak. */
        private List<Equation> equations(List<SharedErrors.Observation> observations, boolean ofLaterRun) {
            List<Equation> equations = new ArrayList<>();
            for (SharedErrors.Observation one : observations) {
                if (added(one).isPresent()) {
                    Peak peak = one.peak();
                    double time2 = peak.time2().orElse(0);
                    double shared = number == 1
                            ? 0
                            : local(peak.compound(), peak.time1(), 0).sharedErrorAt(time2);
                    Regression.Row row = row(peak.compound(), peak.time1(), time2, shared);
                    ReferenceError error = ofLaterRun == later
                            ? inJudgedRun(peak.compound())
                            : model.error(peak.compound(), ofLaterRun);
                    double noise =
                            error.noise(row, sizes) + added(one).getAsDouble() * Statistics.square(row.perShared());
                    equations.add(new Equation(
                            peak, row, error.loadings(), row.residual() + row.perShared() * shared, 1 / noise));
                }
            }
            return equations;
        }

        private ReferenceError inJudgedRun(Compound compound) {
            return errors.get(compound.withSpectrum(Optional.empty()), () -> model.error(compound, later));
        }

        private Surface.Local local(Compound compound, double time1, double shared) {
            return Surface.of(scales.second().orElseThrow().layout())
                    .at(
                            parameters,
                            ElutionConditions.withStructure(scales.first(), time1, compound)
                                    .withSharedError(shared));
        }

        private Regression.Row row(Compound compound, double time1, double time2, double shared) {
            return number == 1
                    ? AlkaneRegression.row(
                            curve, time1, compound.index1().orElseThrow().value())
                    : SurfaceRegression.row(
                            local(compound, time1, shared), time2, ElutionConditions.isByStructure(compound));
        }

        SharedError error(Compound compound, double time1, boolean heldOut) {
            Regression.Row row = row(compound, time1, 0, 0);
            ReferenceError error = inJudgedRun(compound);
            List<Posterior.Projection> without = Stream.of(compound.name(), time1)
                    .filter(key -> heldOut)
                    .flatMap(key -> byNameOrTime.getOrDefault(key, List.of()).stream())
                    .distinct()
                    .limit(MOST_LEFT_OUT)
                    .toList();
            Posterior.HeldOut held = posterior.heldOut(posterior.project(row, error.loadings(), 0, 0), without);
            double variance = held.variance() + error.noise(row, sizes) - ReferenceError.timing(row, sizes);
            return new SharedError(-held.residual() / row.perShared(), variance / Statistics.square(row.perShared()));
        }
    }
}
