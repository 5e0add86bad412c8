package org.isovol.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.isovol.model.Compound;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.math.Statistics;
import org.isovol.retention.Comparison;
import org.isovol.retention.Deviation;
import org.isovol.retention.IndexModel;
import org.isovol.retention.modulation.PeakListPeriod;

/** What a reader should know about the limits of a run's verdicts. */
final class RunNotes {
    /** A saved model that misses the typical peak by more than this many standard deviations has drifted. */
    private static final double NOTABLE_DRIFT = 1.5;

    /** In index units. */
    private static final double NOTABLE_SCATTER = 25;

    private RunNotes() {}

    static List<String> of(PeakList run, Method method, IndexModel model, List<Judgement> judgements) {
        List<String> notes = new ArrayList<>(run.reading().lookup().notes());
        model.origin().ladder().flatMap(ladder -> ownLadder(run, ladder)).ifPresent(notes::add);
        if (run.isTwoDimensional() && model.scales().second().isEmpty()) {
            notes.add("Only the first dimension was judged: "
                    + model.origin().secondDimensionProblem().orElse("the model was fitted to a one-dimensional run")
                    + ".");
        }
        if (judgements.stream().anyMatch(RunNotes::isLearned)) {
            notes.add("The second column's retention was learned from the structures of this run's compounds, each"
                    + " judged without its own peaks. Second indices are therefore on this run's own scale.");
        }
        if (method.oven().isEmpty()) {
            notes.add("No oven program was given, so first-dimension time stands in for temperature.");
        }
        period(run, method, model).ifPresent(notes::add);
        double scatter = model.scales().first().scatter().index();
        if (scatter > NOTABLE_SCATTER) {
            notes.add("First-dimension reference indices scatter by " + Numbers.fixed(scatter, 0)
                    + " units, where 10 is usual, so only"
                    + " gross errors are caught. Check that they belong to this phase"
                    + (model.origin().ladder().isPresent() ? ", and that the ladder is current." : "."));
        }
        if (model.origin().ladder().isPresent() && agreesWithNone(judgements)) {
            notes.add("No name agrees with the ladder. Check that it was run under the same method.");
        }
        drift(judgements, Comparison::first, "first").ifPresent(notes::add);
        drift(judgements, Comparison::second, "second").ifPresent(notes::add);
        return notes;
    }

    private static Optional<String> period(PeakList run, Method method, IndexModel model) {
        if (method.modulationPeriod().isEmpty()) {
            return Optional.of("The modulation period is not known, so wrap-around was not considered. If peaks wrap,"
                            + " state the period.")
                    .filter(note -> run.isTwoDimensional() && !method.isHeartCut());
        }
        double period = method.modulationPeriod().getAsDouble();
        if (model.origin().periodInferred()
                && method.modulationPeriod().equals(model.method().modulationPeriod())) {
            return Optional.of("The modulation period of " + Numbers.plain(period)
                    + " s was inferred from the spacing of the peaks.");
        }
        return PeakListPeriod.contradicting(run, period).stream()
                .mapToObj(found -> "The modulation period was given as " + Numbers.plain(period)
                        + " s, but the peaks' times point to " + Numbers.plain(found) + " s; check it.")
                .findAny();
    }

    private static boolean agreesWithNone(List<Judgement> judgements) {
        return judgements.stream().filter(Judgement::isSuspect).count() > 1
                && judgements.stream().noneMatch(judgement -> judgement.verdict() == Verdict.CONSISTENT);
    }

    private static boolean isLearned(Judgement judgement) {
        Compound compound = judgement.peak().compound();
        return compound.descriptors().isPresent()
                && compound.index2()
                        .filter(index -> index.origin() == ReferenceIndex.Origin.LEARNED)
                        .isPresent();
    }

    /** Whether a ladder is part of the one that the table's own measured indices trace out. */
    static boolean isOwn(PeakList run, Ladder ladder) {
        return run.reading()
                .ladder()
                .filter(own -> own.rungs().containsAll(ladder.rungs()))
                .isPresent();
    }

    private static Optional<String> ownLadder(PeakList run, Ladder ladder) {
        if (isOwn(run, ladder)) {
            return Optional.of(
                    "The first dimension's scale follows the table's own measured indices, up to an offset.");
        }
        return Optional.of(
                        "The first dimension's scale rests on " + ladder.rungs().size() + " markers among the peaks.")
                .filter(note -> ladder.rungs().stream()
                        .allMatch(rung -> run.peaks().stream().anyMatch(peak -> peak.time1() == rung.time1())));
    }

    private static Optional<String> drift(
            List<Judgement> judgements, Function<Comparison, Optional<Deviation>> dimension, String name) {
        double[] z = judgements.stream()
                .filter(j -> j.probability().orElse(1) > 0.5)
                .flatMap(j -> dimension.apply(j.comparison()).stream())
                .mapToDouble(Deviation::z)
                .toArray();
        double median = z.length < Validator.FEWEST_TO_TELL ? 0 : Statistics.median(Arrays.stream(z));
        return Math.abs(median) > NOTABLE_DRIFT
                ? Optional.of(
                        "Most peaks elute " + (median > 0 ? "later" : "earlier") + " in the " + name + " dimension than"
                                + " expected. Retention may have drifted since the model or ladder was made; a fit"
                                + " to this run alone avoids that.")
                : Optional.empty();
    }
}
