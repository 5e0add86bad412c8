package org.isovol.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SoluteParameters;
import org.isovol.retention.Comparison;
import org.isovol.retention.Deviation;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexScales;
import org.isovol.retention.thermo.Calibration;

/** Judges one peak at a time by one model. The score is √(z1² + z2²), over the dimensions that can be judged. */
final class Judge {
    /** In index units. A model less sure than this can still refute a claim, but its agreement means nothing. */
    private static final double LARGEST_FIT_UNCERTAINTY = 80;

    /** In standard deviations. */
    private static final double INTERVAL = 2;

    private final Optional<IndexModel> model;
    private final Optional<Calibration> calibration;
    private final OptionalDouble period;
    private final Thresholds thresholds;

    Judge(IndexModel model, OptionalDouble period, Thresholds thresholds) {
        this(Optional.of(model), Optional.empty(), period, thresholds);
    }

    /** By the calibration if there is one, and then the index-based model only measures indices. */
    Judge(Optional<IndexModel> model, Optional<Calibration> calibration, OptionalDouble period, Thresholds thresholds) {
        this.model = model;
        this.calibration = calibration;
        this.period = period;
        this.thresholds = thresholds;
    }

    Judgement judge(Peak peak) {
        Optional<List<SoluteParameters>> parameters = calibration.map(system -> system.parameters(peak.compound()));
        Comparison raw = calibration
                .map(system -> system.compare(peak))
                .orElseGet(() -> model.orElseThrow().compare(peak, period));
        Comparison all = new Comparison(
                raw.expected(),
                raw.first()
                        .map(deviation -> tempered(
                                deviation,
                                peak.compound().index1().filter(index -> counts(parameters, List::getFirst)))),
                raw.second()
                        .map(deviation -> tempered(
                                deviation,
                                peak.compound().index2().filter(index -> counts(parameters, List::getLast)))),
                raw.wraps());
        Comparison counted = new Comparison(
                all.expected(), all.first().filter(this::tells), all.second().filter(this::tells), all.wraps());
        if (counted.first().isEmpty() && counted.second().isEmpty()) {
            boolean beyond = all.first().isPresent() || all.second().isPresent();
            return new Judgement(
                    peak,
                    Verdict.UNCHECKED,
                    OptionalDouble.empty(),
                    counted,
                    measure(peak, OptionalInt.empty()),
                    Reasons.unchecked(peak, beyond));
        }
        double z2 = counted.second().map(Deviation::z).orElse(0.0);
        double score = Math.hypot(counted.first().map(Deviation::z).orElse(0.0), z2);
        Verdict verdict = thresholds.verdict(score);
        boolean claimTellsWraps =
                counted.second().isPresent() && (verdict != Verdict.REJECTED || Math.abs(z2) < thresholds.doubtful());
        Judgement.Measured measured =
                measure(peak, claimTellsWraps ? OptionalInt.of(all.wraps()) : OptionalInt.empty());
        boolean hasSecond = calibration
                .map(Calibration::hasSecondDimension)
                .orElseGet(() -> model.orElseThrow().scales().second().isPresent());
        String reason = new Reasons(peak, counted, measured, hasSecond, parameters).judged(verdict, score);
        return new Judgement(peak, verdict, OptionalDouble.of(score), counted, measured, reason);
    }

    /** Whether a reference index had a part: thermodynamic parameters rest on one only if they are estimates. */
    private static boolean counts(
            Optional<List<SoluteParameters>> parameters, Function<List<SoluteParameters>, SoluteParameters> which) {
        return parameters.map(which).map(SoluteParameters::estimated).orElse(true);
    }

    /** An estimate's interval holds at 95%, but its errors have far heavier tails than a measurement's. */
    private static Deviation tempered(Deviation deviation, Optional<ReferenceIndex> reference) {
        double excess = Math.abs(deviation.z()) - INTERVAL;
        return excess > 0
                        && reference
                                .filter(index -> !index.origin().isMeasured())
                                .isPresent()
                ? new Deviation(Math.copySign(INTERVAL + excess / 2, deviation.z()), deviation.fitUncertainty())
                : deviation;
    }

    private boolean tells(Deviation deviation) {
        return deviation.fitUncertainty() <= LARGEST_FIT_UNCERTAINTY
                || Math.abs(deviation.z()) >= thresholds.rejected();
    }

    /** Without known wraps, takes those that are likeliest whatever the peak is. */
    Judgement.Measured measure(Peak peak, OptionalInt knownWraps) {
        Optional<IndexScales> scales = model.map(IndexModel::scales);
        OptionalDouble index1 = scales.stream()
                .map(IndexScales::first)
                .flatMapToDouble(alkanes -> alkanes.index(peak.time1()).stream()
                        .filter(index -> alkanes.fitted().contains(index)
                                || alkanes.fitUncertainty(index) <= LARGEST_FIT_UNCERTAINTY))
                .findAny();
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
