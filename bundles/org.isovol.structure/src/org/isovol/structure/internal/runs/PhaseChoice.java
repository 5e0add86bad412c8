package org.isovol.structure.internal.runs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isovol.library.PhaseFamily;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Homologue;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.math.Statistics;
import org.isovol.retention.IndexModelFit;
import org.isovol.structure.internal.Parallel;

/**
 * The predictor that is chosen for one column of a run.
 *
 * @param family empty for a lab's model of a phase that is in no family
 * @param note what the user should know of the choice
 */
record PhaseChoice(Optional<PhasePredictor> predictor, Optional<PhaseFamily> family, Optional<String> note) {
    static final PhaseChoice NONE = new PhaseChoice(Optional.empty(), Optional.empty(), Optional.empty());

    /** In the order in which they are likely. A later one must explain the run clearly better to be taken. */
    private static final List<PhaseFamily> LIKELY =
            List.of(PhaseFamily.PHENYL_5, PhaseFamily.WAX, PhaseFamily.PHENYL_50, PhaseFamily.TRIFLUOROPROPYL);

    /** A later family must bring the median error down to this fraction of the best so far. */
    private static final double ERROR_RATIO = 0.75;

    /** Where the elution order decides, it must gain this much in log likelihood. */
    private static final double LOG_LIKELIHOOD_GAIN = 5;

    /** In index units. Predictions that miss by more than this in the median are for another phase. */
    private static final double OTHER_PHASE = 55;

    private static final int FEWEST_STATED = 5;
    private static final int MOST_SAMPLED = 120;

    /** So many peaks tell the phase by their order even if only one name in twenty is right. */
    private static final int MOST_IN_ORDER = 1000;

    /**
     * Chooses the predictor of the phase that the method or the libraries name, unless it disagrees with the measured
     * indices in the list, with which its predictions must share a scale. Without either, the first column's is chosen
     * by the elution order.
     */
    static PhaseChoice of(
            PeakList run, int dimension, Optional<Phase> named, Optional<PhaseFamily> family, AvailableModels models) {
        PhaseChoice declared = new PhaseChoice(
                named.flatMap(models::of).or(() -> family.flatMap(models::of)), family, Optional.empty());
        List<Peak> stated = sample(run, peak -> stated(peak, dimension).isPresent() && !isAlkane(peak));
        if (stated.size() >= FEWEST_STATED) {
            ToDoubleFunction<PhasePredictor> medianError = predictor -> medianError(stated, dimension, predictor);
            return declared.predictor
                            .filter(predictor -> medianError.applyAsDouble(predictor) <= OTHER_PHASE)
                            .isPresent()
                    ? declared
                    : byStatedIndices(models, medianError, dimension);
        }
        if (declared.predictor.isPresent() || dimension == 2) {
            return declared;
        }
        if (family.isPresent()) {
            return new PhaseChoice(
                    Optional.empty(),
                    family,
                    Optional.of("No indices were predicted for column 1: there is no built-in model for "
                            + family.get().label() + " phases. You can train one on your own indices."));
        }
        return byElutionOrder(run, models);
    }

    /** The phase whose predictions most names agree with. This works even if most names are wrong. */
    private static PhaseChoice byElutionOrder(PeakList run, AvailableModels models) {
        List<Peak> peaks = Statistics.thinned(
                run.peaks().stream()
                        .filter(peak -> RunPredictions.canHaveStructure(peak.compound()))
                        .sorted(Comparator.comparingDouble(Peak::time1)
                                .thenComparing(peak -> peak.compound().name()))
                        .toList(),
                MOST_IN_ORDER);
        PhaseChoice best = NONE;
        double toBeat = 0;
        for (PhaseFamily family : LIKELY) {
            PhasePredictor predictor = models.of(family).orElseThrow();
            double agreement = IndexModelFit.agreement(Parallel.map(
                    peaks,
                    peak -> peak.withHits(
                            new Hit(
                                    peak.compound()
                                            .withIndices(
                                                    predictor.find(peak.compound(), Optional.empty()),
                                                    Optional.empty()),
                                    peak.match()),
                            List.of())));
            if (agreement > toBeat) {
                toBeat = agreement + LOG_LIKELIHOOD_GAIN;
                best = chosen(predictor, family, 1, "the elution order");
            }
        }
        return best;
    }

    private static PhaseChoice chosen(PhasePredictor predictor, PhaseFamily family, int dimension, String evidence) {
        return new PhaseChoice(
                Optional.of(predictor),
                Optional.of(family),
                Optional.of("Indices on column " + dimension + " were predicted as for a " + family.label()
                        + " phase, which explains " + evidence + " best."));
    }

    /** The phase whose predictions miss the indices in the list least. */
    private static PhaseChoice byStatedIndices(
            AvailableModels models, ToDoubleFunction<PhasePredictor> misfit, int dimension) {
        PhaseChoice best = NONE;
        double least = OTHER_PHASE / ERROR_RATIO;
        for (PhaseFamily family : LIKELY) {
            PhasePredictor predictor = models.of(family).orElseThrow();
            double own = misfit.applyAsDouble(predictor);
            if (own < ERROR_RATIO * least) {
                least = own;
                best = chosen(predictor, family, dimension, "the indices in the list");
            }
        }
        return best;
    }

    /**
     * A systematic sample of the wanted peaks in the order of their times, with each compound once, at its largest
     * peak.
     */
    private static List<Peak> sample(PeakList run, Predicate<Peak> wanted) {
        Set<Compound> seen = new HashSet<>();
        List<Peak> all = run.peaks().stream()
                .filter(wanted)
                .sorted(Comparator.comparingDouble((Peak peak) -> -peak.area().orElse(0))
                        .thenComparingDouble(Peak::time1))
                .filter(peak -> seen.add(peak.compound()))
                .sorted(Comparator.comparingDouble(Peak::time1)
                        .thenComparing(peak -> peak.compound().name())
                        .thenComparing(peak -> peak.compound().toString()))
                .toList();
        int step = Math.ceilDiv(all.size(), MOST_SAMPLED);
        return IntStream.range(0, all.size())
                .filter(i -> i % step == 0)
                .mapToObj(all::get)
                .toList();
    }

    private static boolean isAlkane(Peak peak) {
        return Homologue.Series.ALKANE.carbonsOf(peak.compound().name()).isPresent();
    }

    private static Optional<ReferenceIndex> stated(Peak peak, int dimension) {
        return (dimension == 1 ? peak.compound().index1() : peak.compound().index2())
                .filter(index -> index.origin().isMeasured());
    }

    /** The median absolute difference between predicted and measured indices; NaN with too few. */
    private static double medianError(List<Peak> peaks, int dimension, PhasePredictor predictor) {
        double[] errors = Parallel.map(
                        peaks,
                        peak -> predictor
                                .find(peak.compound(), Optional.empty())
                                .map(index -> Math.abs(index.value()
                                        - stated(peak, dimension).orElseThrow().value())))
                .stream()
                .flatMap(Optional::stream)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return errors.length < FEWEST_STATED ? Double.NaN : Statistics.median(Arrays.stream(errors));
    }
}
