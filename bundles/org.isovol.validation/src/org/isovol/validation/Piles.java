package org.isovol.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isovol.model.Compound;
import org.isovol.model.Peak;

/**
 * The names of a run, sorted into those to trust, to look at and to drop. Peaks are given by their positions in the
 * run, counted from zero; one without a name is in no pile.
 *
 * <p>With the {@linkplain Thresholds#certainty certainty} c, a consistent name is trusted from a probability of c. A
 * name is dropped at a probability of 1 − c or less, or below one half if retention rejects it, unless the peak has a
 * better name whose probability exceeds 1 − c. The analyst's ruling overrides both.
 */
public final class Piles {
    private static final double EVEN_CHANCE = 0.5;

    private final double certainty;
    private final List<Entry> entries;

    /** One peak's name, its chance of being right, and what follows from it. */
    private record Entry(
            Optional<Pile> pile, OptionalDouble probability, Optional<Compound> finalName, OptionalDouble area) {
        Entry inNoPile() {
            return new Entry(Optional.empty(), probability, finalName, area);
        }
    }

    private Piles(Review review, Project latest) {
        certainty = latest.thresholds().certainty();
        entries = IntStream.range(0, review.validation().judgements().size())
                .mapToObj(position -> entry(
                        withoutImprobableHit(review.validation(), position),
                        review.project().decision(position),
                        latest.decision(position),
                        latest.run().peaks().get(position)))
                .toList();
    }

    private Piles(double certainty, List<Entry> entries) {
        this.certainty = certainty;
        this.entries = entries;
    }

    public static Piles of(Review review) {
        return new Piles(review, review.project());
    }

    /**
     * With the decisions and the certainty of a later state of the same project, which has not been judged yet. It
     * costs no fit, so a view can answer a decision at once.
     */
    public static Piles of(Review review, Project latest) {
        return new Piles(review, latest);
    }

    /** A hit may beat a peak's name and still be as improbable as a dropped one. It is then no name for the peak. */
    private Judgement withoutImprobableHit(Validation validation, int position) {
        Judgement judgement = validation.judgements().get(position);
        boolean improbable = judgement.betterName().isPresent()
                && validation.assignment().stream()
                        .flatMap(assignment -> assignment.names(assignment.main(position)).stream())
                        .filter(name -> name.peak()
                                .compound()
                                .equals(judgement.betterName().get()))
                        .anyMatch(name -> 1 - name.probability() >= certainty);
        return improbable ? judgement.suggesting(Optional.empty()) : judgement;
    }

    private Entry entry(Judgement judgement, Decision judged, Decision latest, Peak asRead) {
        Peak peak = latest.identity().map(asRead::claiming).orElse(asRead);
        Optional<Compound> name = Optional.of(peak.compound());
        if (latest.ruling().isPresent()) {
            return latest.ruling().get() == Decision.Ruling.ACCEPTED
                    ? new Entry(Optional.of(Pile.TRUST), OptionalDouble.of(1), name, peak.area())
                    : new Entry(Optional.of(Pile.DROP), OptionalDouble.of(0), Optional.empty(), peak.area());
        }
        if (!peak.isNamed() && judgement.verdict() == Verdict.UNCHECKED) {
            return new Entry(Optional.empty(), OptionalDouble.empty(), Optional.empty(), peak.area());
        }
        if (judged.ruling().isPresent() || !judged.identity().equals(latest.identity())) {
            // The judgement rests on a ruling that was taken back, or is about another name.
            return new Entry(Optional.of(Pile.LOOK), OptionalDouble.empty(), name, peak.area());
        }
        Pile pile = pile(judgement);
        boolean untenable = judgement.verdict() == Verdict.REJECTED || isImprobable(judgement);
        return new Entry(
                Optional.of(pile), judgement.probability(), untenable ? judgement.betterName() : name, peak.area());
    }

    private Pile pile(Judgement judgement) {
        if (judgement.verdict() == Verdict.CONSISTENT && judgement.probability().orElse(0) >= certainty) {
            return Pile.TRUST;
        }
        return isImprobable(judgement) && judgement.betterName().isEmpty() ? Pile.DROP : Pile.LOOK;
    }

    private boolean isImprobable(Judgement judgement) {
        double wrong = 1 - judgement.probability().orElse(1);
        return wrong >= (judgement.verdict() == Verdict.REJECTED ? EVEN_CHANCE : certainty);
    }

    /** The piles of some of the peaks, such as those that are not bleed. The others are in none. */
    public Piles among(IntPredicate wanted) {
        return new Piles(
                certainty,
                IntStream.range(0, entries.size())
                        .mapToObj(position -> wanted.test(position)
                                ? entries.get(position)
                                : entries.get(position).inNoPile())
                        .toList());
    }

    public double certainty() {
        return certainty;
    }

    /** Nothing for a peak without a name. */
    public Optional<Pile> pile(int position) {
        return entries.get(position).pile;
    }

    /** That the name is right: 1 or 0 after a ruling, and nothing where no model has weighed it. */
    public OptionalDouble probability(int position) {
        return entries.get(position).probability;
    }

    /**
     * The name that a cleaned table gives the peak: the analyst's, or else its own. A rejected or improbable name gives
     * way to the better name, or to none.
     */
    public Optional<Compound> finalName(int position) {
        return entries.get(position).finalName;
    }

    /** The peaks of a pile, in the order of the run. */
    public List<Integer> positions(Pile pile) {
        return members(pile).boxed().toList();
    }

    public int count(Pile pile) {
        return (int) members(pile).count();
    }

    private IntStream members(Pile pile) {
        return IntStream.range(0, entries.size())
                .filter(position -> pile(position).equals(Optional.of(pile)));
    }

    /** How many of the trusted names are expected to be wrong: the sum of their chances of being so. */
    public double expectedWrongInTrust() {
        return members(Pile.TRUST)
                .mapToDouble(position -> 1 - probability(position).orElseThrow())
                .sum();
    }

    /** How many of the dropped names are expected to be right. */
    public double expectedRightInDrop() {
        return members(Pile.DROP)
                .mapToDouble(position -> probability(position).orElseThrow())
                .sum();
    }

    /**
     * The names to look at, those first whose decision matters most. That is the doubt, min(p, 1 − p), times the share
     * of the run's peaks that are no larger. Areas span four orders of magnitude, and would by themselves drown the
     * doubt.
     */
    public List<Integer> queue() {
        double[] areas = entries.stream()
                .flatMapToDouble(entry -> entry.area.stream())
                .sorted()
                .toArray();
        double[] weights = entries.stream()
                .mapToDouble(entry -> doubt(entry) * areaRank(entry.area, areas))
                .toArray();
        return members(Pile.LOOK)
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -weights[position]))
                .toList();
    }

    /** A name that is in the queue for a conflict or a better name is as doubtful as one at the pile's edge. */
    private double doubt(Entry entry) {
        double right = entry.probability.orElse(EVEN_CHANCE);
        return Math.max(Math.min(right, 1 - right), 1 - certainty);
    }

    private static double areaRank(OptionalDouble area, double[] sortedAreas) {
        if (area.isEmpty()) {
            return 0.5;
        }
        int found = Arrays.binarySearch(sortedAreas, area.getAsDouble());
        return (found + 1.0) / sortedAreas.length;
    }
}
