package org.isovol.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Deviation;

/**
 * One hit of a peak's spectral search, judged by retention.
 *
 * <p>Its merit is ln(spectral likelihood) + ln(retention likelihood ratio). The first is match / 0.05. The second sums,
 * over the dimensions judged, ln(S/σ) − z²·(1 − σ²/S²)/2: a right name deviates by σ, its reference value's uncertainty
 * with the fit's, and a wrong one with a like spectrum by S = √(σ² + 100²). So a name that cannot be checked, or only
 * against a wide interval, keeps its spectral rank.
 *
 * @param judgement the verdict that the peak would get under this name
 */
public record Candidate(Hit hit, Judgement judgement, double merit) {

    /** The fall in spectral match that makes a name e times less likely. */
    private static final double MATCH_SCALE = 0.05;

    /** How far, in index units, compounds with like spectra tend to lie apart. */
    private static final double ISOMER_SPREAD = 100;

    /** Every hit of a peak, best first. Rejected names come last, whatever their spectra. */
    public static List<Candidate> ranked(Review review, int position) {
        List<Hit> hits = review.project().run().peaks().get(position).hits();
        double worstMatch =
                hits.stream().flatMapToDouble(hit -> hit.match().stream()).min().orElse(0);
        return hits.stream()
                .flatMap(hit -> review.alternatives(position, List.of(hit.compound())).stream()
                        .map(judgement -> new Candidate(
                                hit, judgement, hit.match().orElse(worstMatch) / MATCH_SCALE + evidence(judgement))))
                .sorted(Comparator.comparing(Candidate::isRejected)
                        .thenComparing(Candidate::merit, Comparator.reverseOrder()))
                .toList();
    }

    public boolean isRejected() {
        return judgement.verdict() == Verdict.REJECTED;
    }

    private static double evidence(Judgement judgement) {
        Compound compound = judgement.peak().compound();
        return evidence(judgement.comparison().first(), compound.index1())
                + evidence(judgement.comparison().second(), compound.index2());
    }

    private static double evidence(Optional<Deviation> deviation, Optional<ReferenceIndex> reference) {
        if (deviation.isEmpty() || reference.isEmpty()) {
            return 0;
        }
        double sigma = Math.hypot(reference.get().uncertainty(), deviation.get().fitUncertainty());
        double ratio = sigma / Math.hypot(sigma, ISOMER_SPREAD);
        return -Math.log(ratio) - Math.pow(deviation.get().z(), 2) * (1 - ratio * ratio) / 2;
    }
}
