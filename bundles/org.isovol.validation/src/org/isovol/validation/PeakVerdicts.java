package org.isovol.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.Assignment;
import org.isovol.retention.Comparison;
import org.isovol.retention.Deviation;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexScales;
import org.isovol.retention.PeakStatus;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.retention.thermo.Calibration;

/** Judges one peak at a time by one model. The score is √(z1² + z2²), over the dimensions that can be judged. */
final class PeakVerdicts {
    /** In index units. Where the fit is less certain than this, a deviation counts only if it rejects the name. */
    private static final double LARGEST_FIT_UNCERTAINTY = 80;

    /** In standard deviations: how far an estimate's z counts in full, and how far if the run has scaled its error. */
    private static final double INTERVAL = 2;

    private static final double INTERVAL_IN_RUN = 2.3;

    private final Optional<IndexModel> model;
    private final Optional<Calibration> calibration;
    private final OptionalDouble period;
    private final Thresholds thresholds;

    PeakVerdicts(IndexModel model, OptionalDouble period, Thresholds thresholds) {
        this(Optional.of(model), Optional.empty(), period, thresholds);
    }

    /** With a calibration, that gives the verdicts, and the index-based model only measures indices. */
    PeakVerdicts(
            Optional<IndexModel> model,
            Optional<Calibration> calibration,
            OptionalDouble period,
            Thresholds thresholds) {
        this.model = model;
        this.calibration = calibration;
        this.period = period;
        this.thresholds = thresholds;
    }

    /** Weighs every name of a run against the others. */
    Assignment assign(PeakList run, Map<Integer, PeakStatus> statuses) {
        return Assignment.of(
                run, statuses, model.map(present -> present.scales().first()), period, this::compareAll);
    }

    private List<Comparison> compareAll(List<Peak> peaks) {
        return calibration
                .map(system -> peaks.stream().map(system::compare).toList())
                .orElseGet(() -> model.orElseThrow().compareAll(peaks, period))
                .stream()
                .map(this::informative)
                .toList();
    }

    Comparison compare(Peak peak) {
        return compareAll(List.of(peak)).getFirst();
    }

    /** The comparison, without the deviations that are too uncertain to inform. */
    private Comparison informative(Comparison all) {
        return new Comparison(
                all.expected(),
                all.first().filter(this::isInformative),
                all.second().filter(this::isInformative),
                all.wraps());
    }

    /** The verdict on a name by its own position. */
    Judgement judge(Assignment.Name name) {
        Peak peak = name.peak();
        Optional<List<SoluteParameters>> parameters = calibration.map(system -> system.parameters(peak.compound()));
        Comparison comparison = downweighted(name.comparison(), peak.compound(), parameters);
        OptionalDouble probability =
                peak.compound().name().isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(name.probability());
        if (comparison.first().isEmpty() && comparison.second().isEmpty()) {
            return unchecked(peak, comparison, probability);
        }
        double z2 = comparison.second().map(Deviation::z).orElse(0.0);
        double score = Math.hypot(comparison.first().map(Deviation::z).orElse(0.0), z2);
        Verdict verdict = thresholds.verdict(score);
        boolean claimTellsWraps = comparison.second().isPresent()
                && (verdict != Verdict.REJECTED || !measuresSecond() && Math.abs(z2) < thresholds.doubtful());
        Judgement.Measured measured =
                measure(peak, claimTellsWraps ? OptionalInt.of(comparison.wraps()) : OptionalInt.empty());
        Peak judged = withLearnedIndex(peak, comparison);
        boolean hasSecond = calibration.map(Calibration::hasSecondDimension).orElseGet(this::measuresSecond);
        return new Judgement(
                judged,
                verdict,
                OptionalDouble.of(score),
                comparison,
                measured,
                new Reasons(judged, comparison, measured, hasSecond, parameters)
                        .judged(verdict, score, name.evidence()),
                probability,
                OptionalDouble.of(name.evidence()),
                Optional.empty());
    }

    /** The judgement of a peak without a name. */
    Judgement unnamed(Peak peak) {
        return unchecked(peak, Comparison.NONE, OptionalDouble.empty());
    }

    private Judgement unchecked(Peak peak, Comparison comparison, OptionalDouble probability) {
        return new Judgement(
                peak,
                Verdict.UNCHECKED,
                OptionalDouble.empty(),
                comparison,
                measure(peak, OptionalInt.empty()),
                Reasons.unchecked(peak, comparison.expected().isPresent()),
                probability,
                OptionalDouble.empty(),
                Optional.empty());
    }

    private boolean measuresSecond() {
        return model.flatMap(present -> present.scales().second()).isPresent();
    }

    /** A compound that was placed by its structure shows the second index that this amounts to. */
    private Peak withLearnedIndex(Peak peak, Comparison comparison) {
        Compound compound = peak.compound();
        Optional<Position> expected =
                comparison.expected().filter(any -> comparison.second().isPresent());
        if (calibration.isPresent()
                || expected.isEmpty()
                || compound.descriptors().isEmpty()
                || compound.index2()
                        .filter(index -> index.origin() != ReferenceIndex.Origin.PREDICTED)
                        .isPresent()) {
            return peak;
        }
        IndexScales scales = model.orElseThrow().scales();
        double time1 = expected.get().first().time();
        Prediction time2 = expected.get().second().orElseThrow();
        double index = scales.index2(time1, time2.time()).orElse(0);
        double spread = scales.index2(time1, time2.time() + time2.uncertainty()).orElse(0) - index;
        return index >= ReferenceIndex.MIN && index <= ReferenceIndex.MAX && spread > 0
                ? peak.claiming(compound.withIndices(
                        compound.index1(),
                        Optional.of(new ReferenceIndex(
                                Math.rint(index),
                                spread,
                                "learned from this run's other compounds",
                                ReferenceIndex.Origin.LEARNED))))
                : peak;
    }

    /** Thermodynamic parameters rest on a reference index only if they are estimates. */
    private static Comparison downweighted(
            Comparison raw, Compound compound, Optional<List<SoluteParameters>> parameters) {
        double interval = parameters.isEmpty() && compound.descriptors().isPresent() ? INTERVAL_IN_RUN : INTERVAL;
        return new Comparison(
                raw.expected(),
                raw.first()
                        .map(own -> isEstimate(compound.index1(), parameters.map(List::getFirst))
                                ? downweighted(own, interval)
                                : own),
                raw.second()
                        .map(own -> isEstimate(compound.index2(), parameters.map(List::getLast))
                                ? downweighted(own, interval)
                                : own),
                raw.wraps());
    }

    /** Without an index or parameters, the compound was placed by its structure. */
    private static boolean isEstimate(Optional<ReferenceIndex> index, Optional<SoluteParameters> parameters) {
        return parameters.map(SoluteParameters::estimated).orElse(true)
                && index.map(found -> !found.origin().isMeasured()).orElse(parameters.isEmpty());
    }

    /** The errors of estimates have far heavier tails than measurements, so beyond an interval z counts half. */
    private static Deviation downweighted(Deviation deviation, double interval) {
        double excess = Math.abs(deviation.z()) - interval;
        return excess > 0
                ? new Deviation(
                        Math.copySign(interval + excess / 2, deviation.z()),
                        deviation.fitUncertainty(),
                        deviation.spread())
                : deviation;
    }

    private boolean isInformative(Deviation deviation) {
        return deviation.fitUncertainty() <= LARGEST_FIT_UNCERTAINTY
                || Math.abs(deviation.z()) >= Thresholds.DEFAULT.rejected();
    }

    /** The first index that is measured at a time, where the scale is sure enough. */
    OptionalDouble index1(double time) {
        return model.stream()
                .map(present -> present.scales().first())
                .flatMapToDouble(alkanes -> alkanes.index(time).stream()
                        .filter(index -> alkanes.fitted().contains(index)
                                || alkanes.fitUncertainty(index) <= LARGEST_FIT_UNCERTAINTY))
                .findAny();
    }

    /** Without known wraps, takes those that are likeliest whatever the peak is. */
    Judgement.Measured measure(Peak peak, OptionalInt knownWraps) {
        Optional<IndexScales> scales = model.map(IndexModel::scales);
        OptionalDouble index1 = index1(peak.time1());
        Optional<IndexScales> curves = scales.filter(present -> present.second().isPresent());
        if (peak.time2().isEmpty() || curves.isEmpty() && knownWraps.isEmpty()) {
            return new Judgement.Measured(OptionalInt.empty(), peak.time2(), index1, OptionalDouble.empty());
        }
        double read = peak.time2().getAsDouble();
        int wraps = knownWraps.orElseGet(() -> period.isPresent() && index1.isPresent()
                ? curves.orElseThrow().likelyWraps(peak.time1(), read, period.getAsDouble())
                : 0);
        double time2 = read + wraps * period.orElse(0);
        OptionalDouble index2 = curves.filter(any -> index1.isPresent())
                .map(present -> present.index2(peak.time1(), time2))
                .orElse(OptionalDouble.empty());
        return new Judgement.Measured(OptionalInt.of(wraps), OptionalDouble.of(time2), index1, index2);
    }
}
