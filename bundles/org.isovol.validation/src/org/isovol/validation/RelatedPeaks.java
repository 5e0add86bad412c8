package org.isovol.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.Compound;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Assignment;
import org.isovol.validation.RelatedPeak.Relation;

/**
 * Finds the peaks that an analyst would compare a peak with: those that compete for its name, and probable names whose
 * indices it must agree with. They illustrate a verdict, which rests on the whole run.
 */
public final class RelatedPeaks {
    private static final int MOST_OF_A_KIND = 3;

    /** From this probability another peak's name counts as evidence. */
    private static final double PROBABLE = 0.5;

    /** Two peaks do not compete for a name that is this improbable at both. */
    private static final double NEGLIGIBLE = 0.05;

    /** The least correlation between the errors of two compounds' indices that makes them similar. */
    private static final double LEAST_CORRELATION = 0.5;

    private final Validation validation;
    private final Assignment assignment;
    private final int position;
    private final Judgement own;

    private RelatedPeaks(Validation validation, Assignment assignment, int position) {
        this.validation = validation;
        this.assignment = assignment;
        this.position = position;
        own = judgement(position);
    }

    /** The competing peaks first, then the neighbours and the similar compounds. None for a run that was refused. */
    public static List<RelatedPeak> of(Review review, int position) {
        Validation validation = review.validation();
        return validation
                .assignment()
                .filter(any ->
                        validation.judgements().get(position).probability().isPresent())
                .map(assignment -> new RelatedPeaks(validation, assignment, position).all())
                .orElse(List.of());
    }

    private List<RelatedPeak> all() {
        List<RelatedPeak> competing = competing().toList();
        if (offset(own).isEmpty()) {
            return competing;
        }
        List<RelatedPeak> neighbours =
                Stream.of(neighbour(-1), neighbour(1)).flatMap(Optional::stream).toList();
        IntPredicate listed = other -> neighbours.stream().anyMatch(peak -> peak.position() == other);
        return Stream.of(competing.stream(), neighbours.stream(), similar(listed.negate()))
                .flatMap(peaks -> peaks)
                .toList();
    }

    private Stream<RelatedPeak> competing() {
        record Claim(int position, Assignment.Name name) {}
        double probability = own.probability().orElse(0);
        return otherPlaces()
                .boxed()
                .flatMap(other -> assignment.names(other).stream().map(name -> new Claim(other, name)))
                .filter(claim -> isOwnCompound(claim.name.peak().compound()))
                .filter(claim ->
                        claim.name.source() == Assignment.Source.CLAIM || claim.name.probability() > probability)
                .filter(claim -> Math.max(claim.name.probability(), probability) > NEGLIGIBLE)
                .sorted(Comparator.comparingDouble(claim -> -claim.name.probability()))
                .limit(MOST_OF_A_KIND)
                .map(claim -> {
                    boolean namesake = claim.name.source() == Assignment.Source.CLAIM;
                    return new RelatedPeak(
                            claim.position,
                            namesake ? Relation.NAMESAKE : Relation.RIVAL,
                            claim.name.probability() < probability,
                            (namesake ? "has the same name" : "may be this compound") + ", with a probability of "
                                    + Numbers.percent(claim.name.probability()));
                });
    }

    /** The nearest probable name before (-1) or after (1) the peak. */
    private Optional<RelatedPeak> neighbour(int side) {
        double time = own.peak().time1();
        return probableNames()
                .filter(other -> side * (judgement(other).peak().time1() - time) > 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        other -> Math.abs(judgement(other).peak().time1() - time)))
                .map(other -> compared(
                        other, Relation.NEIGHBOUR, "is the nearest probable name " + (side < 0 ? "before" : "after")));
    }

    private Stream<RelatedPeak> similar(IntPredicate wanted) {
        return probableNames()
                .filter(wanted)
                .filter(other -> correlation(other) >= LEAST_CORRELATION)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> -correlation(other)))
                .limit(MOST_OF_A_KIND)
                .map(other -> compared(other, Relation.SIMILAR, "is a similar compound"));
    }

    /** A peak supports the name if both miss their reference indices alike, within what would make a name doubtful. */
    private RelatedPeak compared(int other, Relation relation, String what) {
        double difference = offset(own).orElseThrow() - offset(judgement(other)).orElseThrow();
        boolean alike = Math.abs(difference) < validation.thresholds().doubtful() * indexDeviation();
        return new RelatedPeak(
                other,
                relation,
                alike,
                what + "; it elutes " + fromReference(judgement(other)) + " its reference index, "
                        + (alike ? "and" : "but") + " this peak " + fromReference(own));
    }

    /** In index units: the standard deviation of the peak's expected first time. */
    private double indexDeviation() {
        double seconds = own.comparison().expected().orElseThrow().first().uncertainty();
        return seconds / validation.model().orElseThrow().scales().first().slope(reference(own));
    }

    private double correlation(int other) {
        Optional<MolecularDescriptors> theirs =
                judgement(other).peak().compound().descriptors();
        return own.peak()
                .compound()
                .descriptors()
                .flatMap(ours -> theirs.map(ours::correlation))
                .orElse(0.0);
    }

    private static String fromReference(Judgement judgement) {
        double offset = offset(judgement).orElseThrow();
        return Numbers.count(Math.round(Math.abs(offset)), "unit") + (offset < 0 ? " below" : " above");
    }

    /** The main peaks of all other places, so that no slice or tail speaks twice. */
    private IntStream otherPlaces() {
        return IntStream.range(0, validation.judgements().size())
                .filter(other -> assignment.main(other) == other && other != assignment.main(position));
    }

    private IntStream probableNames() {
        return otherPlaces().filter(other -> {
            Judgement judgement = judgement(other);
            return judgement.verdict() == Verdict.CONSISTENT
                    && judgement.probability().orElse(0) > PROBABLE
                    && offset(judgement).isPresent()
                    && !isOwnCompound(judgement.peak().compound());
        });
    }

    private boolean isOwnCompound(Compound compound) {
        return compound.name().equals(own.peak().compound().name());
    }

    /** The measured first index less the reference index, where the first dimension was judged. */
    private static OptionalDouble offset(Judgement judgement) {
        return judgement.comparison().first().isPresent()
                        && judgement.peak().compound().index1().isPresent()
                ? judgement.measured().index1().stream()
                        .map(measured -> measured - reference(judgement))
                        .findAny()
                : OptionalDouble.empty();
    }

    private static double reference(Judgement judgement) {
        return judgement.peak().compound().index1().map(ReferenceIndex::value).orElseThrow();
    }

    private Judgement judgement(int other) {
        return validation.judgements().get(other);
    }
}
