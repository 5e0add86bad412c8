package org.isovol.retention;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.internal.ElutionConditions;
import org.isovol.retention.internal.Hypotheses;
import org.isovol.retention.internal.Likelihoods;
import org.isovol.retention.internal.NameProbabilities;

/**
 * Which compound each peak of a run is, as probabilities. All peaks are assigned together, since a compound elutes
 * once and a peak is one compound. Peaks are given by their positions in the run, counted from zero.
 */
public final class Assignment {
    /** In index units: what a run is taken to span where nothing measures indices. */
    private static final double USUAL_SPAN = 1500;

    /** How a name came to a peak. */
    public enum Source {
        /** It is the peak's own. */
        CLAIM,
        /** It is another hit of the peak's spectral search. */
        HIT,
        /** It is an isomer of the peak's own. */
        ISOMER,
        /** Its spectrum, in a library or at another peak, is like this peak's. */
        SPECTRUM
    }

    /** How a peak belongs to the place where a compound elutes. */
    public enum Part {
        MAIN,
        /** Another modulation of the main peak. */
        SLICE,
        TAIL
    }

    /**
     * A peak under one name.
     *
     * @param peak with that name as its claim
     * @param probability that it is right
     * @param evidence log10 of how much likelier the position is for this compound than for a wrong name
     */
    public record Name(Peak peak, Source source, Comparison comparison, double probability, double evidence) {}

    /**
     * The places that bear one name.
     *
     * @param likeliest the main peak of the place that it most probably belongs to
     * @param runnerUp that of the next
     * @param single whether the name is that of one compound, and not perhaps of a class
     */
    public record Namesakes(int places, int likeliest, int runnerUp, boolean single) {}

    private final Hypotheses hypotheses;
    private final NameProbabilities probabilities;
    private final List<Comparison> comparisons;
    private final Map<Integer, Namesakes> namesakes = new HashMap<>();

    private Assignment(Hypotheses hypotheses, NameProbabilities probabilities, List<Comparison> comparisons) {
        this.hypotheses = hypotheses;
        this.probabilities = probabilities;
        this.comparisons = comparisons;
        hypotheses.all().stream()
                .filter(one -> one.source() == Source.CLAIM
                        && hypotheses.places(one.sample().claim()) > 1
                        && hypotheses.isActive(one.peak()))
                .sorted(Comparator.comparingDouble(
                        one -> -probabilities.probability(one.sample().id())))
                .collect(Collectors.groupingBy(one -> one.sample().claim()))
                .forEach((claim, ranked) -> namesakes.put(
                        claim,
                        new Namesakes(
                                hypotheses.places(claim),
                                hypotheses.position(ranked.get(0).peak()),
                                hypotheses.position(ranked.get(1).peak()),
                                hypotheses.isSingle(claim))));
    }

    /**
     * Assigns a run.
     *
     * @param statuses what the analyst has settled
     * @param scale measures first indices, without which no isomer or like spectrum is considered
     * @param compare sets each peak against its claim, by a model that has seen neither
     */
    public static Assignment of(
            PeakList run,
            Map<Integer, PeakStatus> statuses,
            Optional<AlkaneTimes> scale,
            OptionalDouble period,
            Function<List<Peak>, List<Comparison>> compare) {
        Hypotheses hypotheses = new Hypotheses(
                run, statuses, time -> scale.isPresent() ? scale.get().index(time) : OptionalDouble.empty(), period);
        double latest = run.peaks().stream().mapToDouble(Peak::time1).max().orElse(1);
        NameProbabilities probabilities = new NameProbabilities(
                hypotheses,
                time -> scale.map(alkanes -> alkanes.slope(ElutionConditions.nearestIndex(alkanes, time)))
                        .orElse(latest / USUAL_SPAN),
                period);
        List<Comparison> comparisons = compare.apply(
                hypotheses.all().stream().map(one -> one.sample().peak()).toList());
        for (int id = 0; id < comparisons.size(); id++) {
            probabilities.observe(id, 1, first(comparisons.get(id)));
            probabilities.observe(id, 2, second(comparisons.get(id)));
        }
        probabilities.converge();
        return new Assignment(hypotheses, probabilities, comparisons);
    }

    private static Optional<Likelihoods.Distance> first(Comparison comparison) {
        return comparison
                .first()
                .map(deviation ->
                        distance(deviation, comparison.expected().orElseThrow().first()));
    }

    private static Optional<Likelihoods.Distance> second(Comparison comparison) {
        return comparison
                .second()
                .map(deviation -> distance(
                        deviation,
                        comparison.expected().flatMap(Position::second).orElseThrow()));
    }

    private static Likelihoods.Distance distance(Deviation deviation, Prediction expected) {
        return new Likelihoods.Distance(
                deviation.z(), Math.max(deviation.spread().orElse(expected.uncertainty()), 1e-6));
    }

    /** Every name that a peak may have, its own first. An unnamed peak may have none. */
    public List<Name> names(int position) {
        return hypotheses.of(hypotheses.number(position)).stream()
                .map(this::name)
                .toList();
    }

    private Name name(Hypotheses.Hypothesis one) {
        int id = one.sample().id();
        int main = hypotheses.main(one.peak());
        // A slice or a tail is the compound that its main peak is.
        int decisive = one.source() == Source.CLAIM
                ? hypotheses.of(main).getFirst().sample().id()
                : id;
        return new Name(
                one.sample().peak(),
                one.source(),
                comparisons.get(id),
                probabilities.probability(decisive),
                evidence(probabilities.ratio(id)));
    }

    private static double evidence(double ratio) {
        return Math.log10(Math.max(ratio, 1e-99));
    }

    /** A peak under any name. One that was not among its {@link #names} is weighed as a further hit would be. */
    public Name name(int position, Peak named, Function<Peak, Comparison> compare) {
        int peak = hypotheses.number(position);
        return hypotheses.of(peak).stream()
                .filter(one -> one.sample().peak().compound().equals(named.compound()))
                .findFirst()
                .map(this::name)
                .map(known -> new Name(named, known.source, known.comparison, known.probability, known.evidence))
                .orElseGet(() -> {
                    Comparison comparison = compare.apply(named);
                    double ratio = probabilities.ratio(
                            new Likelihoods.Residuals(peak, named.compound(), first(comparison), second(comparison)));
                    return new Name(
                            named,
                            Source.HIT,
                            comparison,
                            probabilities.probability(peak, named, ratio),
                            evidence(ratio));
                });
    }

    public Part part(int position) {
        return hypotheses.part(hypotheses.number(position));
    }

    /** The peak of which this one is a slice or a tail, or else itself. */
    public int main(int position) {
        return hypotheses.position(hypotheses.main(hypotheses.number(position)));
    }

    /** Nothing unless the peak's own name stands at several places. */
    public Optional<Namesakes> namesakes(int position) {
        return hypotheses.of(hypotheses.number(position)).stream()
                .filter(one -> one.source() == Source.CLAIM)
                .findFirst()
                .map(one -> namesakes.get(one.sample().claim()));
    }
}
