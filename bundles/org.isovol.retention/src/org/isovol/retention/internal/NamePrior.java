package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Peak;
import org.isovol.model.Spectrum;
import org.isovol.model.math.Cholesky;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;
import org.isovol.retention.Assignment;

/**
 * The odds of a name before retention is seen: a logistic regression on what the table says of it, whose coefficients
 * the run learns under weak priors.
 */
final class NamePrior {
    /** What the log odds are linear in, with the mean and standard deviation of each coefficient's prior. */
    private enum Term {
        CONSTANT(0.7, 2),
        /** The peak's best match above 0.8, in tenths. One environmental export gave 0.7. */
        MATCH(0.7, 0.5),
        /** Where other peaks have one. */
        NO_MATCH(0, 1),
        /** The log of the number of places that bear the name. That at most one is right is not part of this. */
        NAMESAKES(-0.2, 0.35),
        /** The same beyond a few places, as bleed has. It keeps bleed from setting the slope for a name used twice. */
        MANY_NAMESAKES(-1, 0.6),
        /** The log of the area over the run's median: a trace is more often misnamed. */
        AREA(0.15, 0.15),
        /** The same over that of the other peaks that may be the compound. */
        LARGER_THAN_RIVALS(0.4, 0.1),
        /** That its index was never measured, as for the rare compounds of a spectral library. */
        UNMEASURED(-0.7, 0.6),
        /** That the name is a further hit of the peak's search. */
        OTHER_HIT(-1, 0.7),
        /** A hit's match less the peak's best, in tenths. */
        MATCH_DEFICIT(2, 0.5),
        /** That the name is an isomer of the peak's own, and no hit. */
        ISOMER(-4.5, 1.4),
        /** The log of the number of known isomers, which share the chance that the peak is one of them. */
        ISOMER_COUNT(-0.7, 0.1),
        /** How far the isomer's errors correlate with the claim's, above 0.8 and in tenths. */
        CLOSE_ISOMER(0.4, 0.3),
        /** That the isomer fits two places of the claim, so that the search has surely met isomers there. */
        ISOMER_OF_REPEATED(1.5, 1),
        /** That the isomer's spectrum is known, and like the peak's. */
        ISOMER_BY_SPECTRUM(2.5, 0.7),
        /** A compound with a like spectrum that is no isomer. */
        LIKE_SPECTRUM(-2.5, 0.7);

        private final double mean;
        private final double deviation;

        Term(double mean, double deviation) {
            this.mean = mean;
            this.deviation = deviation;
        }
    }

    private static final List<Term> TERMS = List.of(Term.values());

    /**
     * The part of the constant that applies to a name which the search did not offer. Its odds depend less on how often
     * the search is right.
     */
    private static final double UNLISTED = 0.2;

    /** The least information that a Newton step assumes, as a part of what known labels would give. */
    private static final double LEAST_INFORMATION = 0.4;

    private static final int FEW_NAMESAKES = 4;
    private static final double MIDDLE_MATCH = 0.8;
    private static final double MIDDLE_CORRELATION = 0.8;
    private static final double LARGEST_LOG_AREA = 5;

    private final Hypotheses hypotheses;
    private final boolean anyMatch;
    private final double medianArea;
    private final double[][] terms;
    private final double[] coefficients;
    private final BeliefPropagation beforeRetention;
    private final double[] odds;
    private final List<DistantIsomers> distant;

    /**
     * The isomers of a peak's own name that elute too far away to be offered. They are certainly wrong, and learning
     * must count them: the offered ones were chosen for fitting, and alone would make isomers look far too probable.
     *
     * @param claim the id of the hypothesis of the peak's own name
     */
    private record DistantIsomers(int claim, int peak, long count, double[] terms) {}

    NamePrior(Hypotheses hypotheses) {
        this.hypotheses = hypotheses;
        List<Peak> named = hypotheses.all().stream()
                .filter(one -> one.source() == Assignment.Source.CLAIM && hypotheses.isActive(one.peak()))
                .map(one -> one.sample().peak())
                .toList();
        anyMatch = named.stream().anyMatch(peak -> match(peak).isPresent());
        medianArea = Statistics.median(
                named.stream().flatMapToDouble(peak -> peak.area().stream()).filter(area -> area > 0));
        terms = hypotheses.all().stream()
                .map(one -> terms(one.peak(), one.sample().peak(), one.source()))
                .toArray(double[][]::new);
        addTermsOfRivals();
        distant = hypotheses.all().stream()
                .filter(one -> one.source() == Assignment.Source.CLAIM && hypotheses.isomerCount(one.peak()) > 0)
                .map(this::distantIsomers)
                .filter(isomers -> isomers.count > 0)
                .toList();
        coefficients = TERMS.stream().mapToDouble(term -> term.mean).toArray();
        beforeRetention = new BeliefPropagation(hypotheses);
        odds = new double[terms.length];
        Arrays.setAll(odds, this::computeOdds);
    }

    void startFrom(NamePrior other) {
        System.arraycopy(other.coefficients, 0, coefficients, 0, coefficients.length);
        Arrays.setAll(odds, this::computeOdds);
    }

    private DistantIsomers distantIsomers(Hypotheses.Hypothesis claim) {
        long offered = hypotheses.of(claim.peak()).stream()
                .filter(one -> one.source() == Assignment.Source.ISOMER)
                .count();
        return new DistantIsomers(
                claim.sample().id(),
                claim.peak(),
                hypotheses.isomerCount(claim.peak()) - offered,
                terms(claim.peak(), claim.sample().peak(), Assignment.Source.ISOMER));
    }

    /**
     * The match factor from 0 to 1. Where the table states none, the similarity of the peak's spectrum to the
     * library's.
     */
    private static OptionalDouble match(Peak peak) {
        Optional<Spectrum> reference = peak.compound().spectrum();
        return peak.match().isEmpty() && peak.spectrum().isPresent() && reference.isPresent()
                ? OptionalDouble.of(peak.spectrum().get().similarity(reference.get()))
                : peak.match();
    }

    private double[] terms(int number, Peak named, Assignment.Source source) {
        Peak peak = hypotheses.peaks().get(number);
        OptionalDouble best = DoubleStream.concat(
                        match(peak).stream(), peak.alternatives().stream().flatMapToDouble(hit -> hit.match().stream()))
                .max();
        double[] values = new double[TERMS.size()];
        values[Term.CONSTANT.ordinal()] =
                source == Assignment.Source.CLAIM || source == Assignment.Source.HIT ? 1 : UNLISTED;
        values[Term.MATCH.ordinal()] = 10 * (best.orElse(MIDDLE_MATCH) - MIDDLE_MATCH);
        values[Term.NO_MATCH.ordinal()] = anyMatch && best.isEmpty() ? 1 : 0;
        values[Term.NAMESAKES.ordinal()] =
                Math.log(hypotheses.namesakes(number)) * (source == Assignment.Source.CLAIM ? 1 : 0);
        values[Term.MANY_NAMESAKES.ordinal()] = Math.max(0, values[Term.NAMESAKES.ordinal()] - Math.log(FEW_NAMESAKES));
        values[Term.AREA.ordinal()] = peak.area().orElse(0) > 0 && medianArea > 0
                ? Math.clamp(Math.log(peak.area().getAsDouble() / medianArea), -LARGEST_LOG_AREA, LARGEST_LOG_AREA)
                : 0;
        values[Term.UNMEASURED.ordinal()] = named.compound()
                        .index1()
                        .filter(index -> index.origin().isMeasured())
                        .isPresent()
                ? 0
                : 1;
        values[Term.MATCH_DEFICIT.ordinal()] =
                best.isPresent() ? 10 * Math.min(0, named.match().orElse(best.getAsDouble()) - best.getAsDouble()) : 0;
        values[Term.OTHER_HIT.ordinal()] = source == Assignment.Source.HIT ? 1 : 0;
        values[Term.ISOMER.ordinal()] = source == Assignment.Source.ISOMER ? 1 : 0;
        values[Term.ISOMER_COUNT.ordinal()] =
                values[Term.ISOMER.ordinal()] * Math.log(Math.max(1, hypotheses.isomerCount(number)));
        values[Term.LIKE_SPECTRUM.ordinal()] = source == Assignment.Source.SPECTRUM ? 1 : 0;
        return values;
    }

    /** Fills in the terms that compare a hypothesis with the others of its compound. */
    private void addTermsOfRivals() {
        double[] sums = new double[hypotheses.claims()];
        double[] counts = new double[hypotheses.claims()];
        Map<List<Integer>, Long> pairCounts = hypotheses.all().stream()
                .filter(one -> one.source() == Assignment.Source.ISOMER)
                .collect(Collectors.groupingBy(this::compoundPair, Collectors.counting()));
        for (Hypotheses.Hypothesis one : hypotheses.all()) {
            if (hypotheses.isActive(one.peak())) {
                sums[one.sample().claim()] += terms[one.sample().id()][Term.AREA.ordinal()];
                counts[one.sample().claim()]++;
            }
        }
        for (Hypotheses.Hypothesis one : hypotheses.all()) {
            double[] values = terms[one.sample().id()];
            int claim = one.sample().claim();
            values[Term.LARGER_THAN_RIVALS.ordinal()] =
                    counts[claim] > 1 ? values[Term.AREA.ordinal()] - sums[claim] / counts[claim] : 0;
            if (one.source() == Assignment.Source.ISOMER) {
                MolecularDescriptors own = hypotheses
                        .peaks()
                        .get(one.peak())
                        .compound()
                        .descriptors()
                        .orElseThrow();
                double correlation =
                        own.correlation(one.sample().compound().descriptors().orElseThrow());
                values[Term.CLOSE_ISOMER.ordinal()] = 10 * (correlation - MIDDLE_CORRELATION);
                values[Term.ISOMER_OF_REPEATED.ordinal()] = pairCounts.get(compoundPair(one)) > 1 ? 1 : 0;
                values[Term.ISOMER_BY_SPECTRUM.ordinal()] = one.likeSpectrum() ? 1 : 0;
            }
        }
    }

    /** The numbers of the peak's own compound and of the isomer. */
    private List<Integer> compoundPair(Hypotheses.Hypothesis isomer) {
        return List.of(
                hypotheses.of(isomer.peak()).getFirst().sample().claim(),
                isomer.sample().claim());
    }

    private double computeOdds(int id) {
        return Math.exp(Vectors.dot(terms[id], coefficients));
    }

    double odds(int id) {
        return odds[id];
    }

    /** The prior odds of a name that is not among a peak's hypotheses. */
    double odds(int peak, Peak named, Assignment.Source source) {
        return Math.exp(Vectors.dot(terms(peak, named, source), coefficients));
    }

    /**
     * Takes one Newton step towards the coefficients under which the names are as often right as they turned out.
     *
     * @param isInformative whether a hypothesis has a residual to learn from
     */
    void learn(IntPredicate isInformative, IntToDoubleFunction probability) {
        beforeRetention.update(this::odds, 2);
        double[][] information = new double[coefficients.length][coefficients.length];
        double[] score = new double[coefficients.length];
        for (Term term : TERMS) {
            int i = term.ordinal();
            information[i][i] = 1 / Statistics.square(term.deviation);
            score[i] = information[i][i] * (term.mean - coefficients[i]);
        }
        for (int id = 0; id < terms.length; id++) {
            if (isInformative.test(id)) {
                addRow(score, information, terms[id], beforeRetention.probability(id), probability.applyAsDouble(id));
            }
        }
        for (DistantIsomers isomers : distant) {
            if (isInformative.test(isomers.claim)) {
                double together = isomers.count * Math.exp(Vectors.dot(isomers.terms, coefficients));
                addRow(
                        score,
                        information,
                        isomers.terms,
                        beforeRetention.probability(isomers.peak, OptionalInt.empty(), together),
                        0);
            }
        }
        double[] step = Cholesky.of(information).solve(score);
        Arrays.setAll(coefficients, i -> coefficients[i] + Math.clamp(step[i], -1, 1));
        // A better match never speaks against a name.
        coefficients[Term.MATCH.ordinal()] = Math.max(0, coefficients[Term.MATCH.ordinal()]);
        Arrays.setAll(odds, this::computeOdds);
    }

    /** Adds a name's part of the gradient and of the information, from its probabilities before and after retention. */
    private static void addRow(double[] score, double[][] information, double[] terms, double before, double after) {
        Vectors.addTo(score, after - before, terms);
        // Louis's observed information, with a floor that keeps the steps bounded.
        double observed =
                Math.max(before * (1 - before) - after * (1 - after), LEAST_INFORMATION * before * (1 - before));
        for (int i = 0; i < score.length; i++) {
            if (terms[i] != 0) {
                Vectors.addTo(information[i], observed * terms[i], terms, i + 1);
            }
        }
    }
}
