package org.isovol.retention.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.isovol.model.Cancellation;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Assignment;
import org.isovol.retention.Comparison;
import org.isovol.retention.Deviation;
import org.isovol.retention.IndexScales;
import org.isovol.retention.PeakStatus;
import org.isovol.retention.SharedError;
import org.isovol.retention.SharedErrors;

/**
 * Updates a saved model's shared errors with the peaks of a later run. The model's scales and variances stay as they
 * are. Each round finds the probabilities of the run's names, and adds the probable ones to the model's observations.
 */
public final class ModelAdaptation {
    private static final int ROUNDS = 3;
    private static final double LEAST_PROBABILITY = 0.3;

    private ModelAdaptation() {}

    /**
     * The shared errors for judging that run.
     *
     * @param compare sets a peak against its claim under some errors
     */
    public static SharedErrorPosterior learn(
            PeakList run,
            Map<Integer, PeakStatus> statuses,
            OptionalDouble period,
            IndexScales scales,
            SharedErrors saved,
            BiFunction<SharedErrorPosterior, Peak, Comparison> compare) {
        SharedErrors standards = inTermsOf(run, saved);
        SharedErrorPosterior errors = new SharedErrorPosterior(scales, standards, Optional.of(List.of()));
        for (int round = 0; round < ROUNDS; round++) {
            Cancellation.check();
            SharedErrorPosterior latest = errors;
            Assignment assignment = Assignment.of(
                    run,
                    statuses,
                    Optional.of(scales.first()),
                    period,
                    peaks -> peaks.stream()
                            .map(peak -> compare.apply(latest, peak))
                            .toList());
            List<SharedErrors.Observation> own = IntStream.range(0, run.peaks().size())
                    .filter(position -> assignment.part(position) == Assignment.Part.MAIN
                            && statuses.get(position) != PeakStatus.EXCLUDED)
                    .mapToObj(assignment::names)
                    .flatMap(List::stream)
                    .filter(name -> name.probability() > LEAST_PROBABILITY)
                    .sorted(Comparator.comparing(Assignment.Name::peak, NamedPeak.ORDER))
                    .map(name -> observation(name, latest, period.orElse(0)))
                    .toList();
            errors = new SharedErrorPosterior(scales, standards, Optional.of(own));
        }
        return errors;
    }

    /** A compound of both runs takes the later one's name and reference values, so that it has one error in both. */
    private static SharedErrors inTermsOf(PeakList run, SharedErrors saved) {
        Map<String, Compound> named = new HashMap<>();
        run.peaks().stream()
                .sorted(NamedPeak.ORDER)
                .map(peak -> peak.compound().withSpectrum(Optional.empty()))
                .filter(ElutionConditions::canPlace)
                .filter(compound -> compound.index1().isPresent())
                .forEachOrdered(compound -> identity(compound).ifPresent(key -> named.putIfAbsent(key, compound)));
        return new SharedErrors(
                saved.predictionScale(),
                saved.polarityScale(),
                saved.ladderOffset(),
                saved.observations().stream()
                        .map(one -> identity(one.peak().compound())
                                .map(named::get)
                                .map(same -> new SharedErrors.Observation(
                                        one.peak().claiming(same), one.variance1(), one.variance2()))
                                .orElse(one))
                        .toList());
    }

    /** Its structure, and its name too where the structure leaves isomers open. */
    private static Optional<String> identity(Compound compound) {
        return compound.descriptors()
                .map(found -> found.structure()
                        + (found.isomerism() == MolecularDescriptors.Isomerism.NONE
                                ? ""
                                : " " + compound.name().toLowerCase(Locale.ROOT)));
    }

    private static SharedErrors.Observation observation(
            Assignment.Name name, SharedErrorPosterior errors, double period) {
        Peak peak = name.peak();
        Comparison comparison = name.comparison();
        return new SharedErrors.Observation(
                Peak.at(
                        peak.compound().withSpectrum(Optional.empty()),
                        peak.time1(),
                        peak.time2().stream()
                                .map(time -> time + comparison.wraps() * period)
                                .findAny()),
                added(name, comparison.first(), errors.first(peak.compound(), peak.time1(), true)),
                added(name, comparison.second(), errors.second(peak.compound(), peak.time1(), true)));
    }

    /** As in the fit, a name moves its own prediction by its weight times as much as a sure one would. */
    private static OptionalDouble added(
            Assignment.Name name, Optional<Deviation> deviation, Optional<SharedError> error) {
        if (deviation.isEmpty() || error.isEmpty()) {
            return OptionalDouble.empty();
        }
        double weight = name.probability() * Residual.weight(deviation.get().z());
        return OptionalDouble.of(Math.max(0, 1 / weight - 1) * error.get().variance());
    }
}
