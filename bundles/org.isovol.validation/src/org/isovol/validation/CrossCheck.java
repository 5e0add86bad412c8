package org.isovol.validation;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;

/** What the rest of a list says of each of its peaks, after each has been judged by itself. */
final class CrossCheck {
    private CrossCheck() {}

    static List<Judgement> of(
            PeakList run, List<Judgement> single, Judge judge, Thresholds thresholds, OptionalDouble period) {
        Set<Integer> witnesses = new RepeatedNames(run, single, period).holders();
        List<Judgement> inSeries = new Homologues(single, judge, thresholds, period).checked(witnesses);
        return new RepeatedNames(run, inSeries, period)
                .judgements().stream()
                        .map(judgement -> withBetterHit(withRemark(judgement, run), judge))
                        .toList();
    }

    private static Judgement withRemark(Judgement judgement, PeakList run) {
        Compound compound = judgement.peak().compound();
        String remark = run.reading().lookup().remarks().get(compound.name());
        return remark != null
                        && compound.index1()
                                .filter(index -> index.origin().isMeasured())
                                .isEmpty()
                ? judgement.adding(remark)
                : judgement;
    }

    /** Names the best spectral match among the other hits that retention allows. */
    private static Judgement withBetterHit(Judgement judgement, Judge judge) {
        Peak peak = judgement.peak();
        if (!judgement.isSuspect() && peak.isNamed()) {
            return judgement;
        }
        return peak.alternatives().stream()
                .sorted(Comparator.comparingDouble(hit -> -hit.match().orElse(0)))
                .filter(hit -> judge.judge(peak.claiming(hit.compound())).verdict() == Verdict.CONSISTENT)
                .findFirst()
                .map(hit -> judgement.adding("its hit " + hit.compound().name() + " would be consistent"))
                .orElse(judgement);
    }
}
