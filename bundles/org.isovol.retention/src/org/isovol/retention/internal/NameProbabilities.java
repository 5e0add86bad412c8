package org.isovol.retention.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.isovol.model.Cancellation;
import org.isovol.model.Peak;
import org.isovol.retention.Assignment;
import org.isovol.retention.PeakStatus;

/**
 * The probability of each name of each peak: the expectation step of the run model. The ratio of a name's {@link
 * Likelihoods} multiplies its {@link NamePrior}, and then the names compete, by {@link BeliefPropagation} and in each
 * {@link IsomerGroup}. A name is given by the id of its hypothesis.
 */
public final class NameProbabilities {
    private static final int FINAL_ROUNDS = 16;
    private static final int SWEEPS = 3;
    private static final int FINAL_SWEEPS = 30;

    /**
     * A fit that rests partly on wrong names is less certain than its residuals show, so the final odds are raised to a
     * power below one. That falls by this much times the share of the fit's weight that wrong names are expected to
     * have. It was set on simulated exports.
     */
    private static final double TEMPERING = 0.6;

    private final Hypotheses hypotheses;
    private final List<Hypotheses.Hypothesis> all;
    private final Likelihoods likelihoods;
    private final NamePrior prior;
    private final BeliefPropagation matching;
    private final Likelihoods.Residuals[] residuals;
    private final double[][] wrong;
    private final double[] ratios;

    /** For each peak, its position's density if all its hits are wrong, over that of the run's peaks. */
    private final double[] ifUnknown;

    private final double[] probabilities;
    private double exponent = 1;

    /**
     * Starts from the prior alone.
     *
     * @param slope the seconds per index unit at a first time
     */
    public NameProbabilities(Hypotheses hypotheses, DoubleUnaryOperator slope, OptionalDouble period) {
        this.hypotheses = hypotheses;
        all = hypotheses.all();
        likelihoods = new Likelihoods(hypotheses, slope, period);
        prior = new NamePrior(hypotheses);
        matching = new BeliefPropagation(hypotheses);
        residuals = all.stream()
                .map(one -> new Likelihoods.Residuals(
                        one.peak(), one.sample().compound(), Optional.empty(), Optional.empty()))
                .toArray(Likelihoods.Residuals[]::new);
        wrong = new double[all.size()][];
        ifUnknown = new double[hypotheses.peaks().size()];
        ratios = new double[all.size()];
        probabilities = new double[all.size()];
    }

    /** Takes over what was learnt from nearly the same names. */
    void startFrom(NameProbabilities other) {
        prior.startFrom(other.prior);
        likelihoods.startFrom(other.likelihoods);
    }

    /** The expected number of right names. */
    double probableNames() {
        return IntStream.range(0, all.size()).mapToDouble(this::fitWeight).sum();
    }

    /** Records a name's distance in dimension 1 or 2. */
    public void observe(int id, int dimension, Optional<Likelihoods.Distance> distance) {
        residuals[id] = residuals[id].with(dimension, distance);
    }

    /** Makes one round with the distances as they stand, which are in Student's scale units. */
    void update() {
        Cancellation.check();
        weighPositions();
        assign(SWEEPS);
        prior.learn(this::isInformative, this::probability);
        likelihoods.learnShares(
                wrong,
                id -> isClaim(id) && isInformative(id)
                        ? unknown(all.get(id).peak())
                                / hypotheses.namesakes(all.get(id).peak())
                        : 0);
        assign(SWEEPS);
    }

    /** Iterates to the final probabilities, on distances in standard deviations. */
    public void converge() {
        likelihoods.useStandardDeviations();
        for (int round = 0; round < FINAL_ROUNDS; round++) {
            update();
            likelihoods.learnScales(residuals, this::fitWeight);
        }
        exponent = 1 - TEMPERING * wrongShareOfFit();
        weighPositions();
        assign(FINAL_SWEEPS);
        IsomerGroup.probabilities(IntStream.range(0, all.size())
                        .filter(id -> hypotheses.isActive(all.get(id).peak()))
                        .mapToObj(this::pair)
                        .toList())
                .forEach((id, probability) -> probabilities[id] = isRuled(id, PeakStatus.ACCEPTED) ? 1 : probability);
    }

    /** Σp(1 − p)/Σp over the names that have a residual. */
    private double wrongShareOfFit() {
        double[] weights = IntStream.range(0, all.size())
                .filter(this::isInformative)
                .mapToDouble(this::probability)
                .toArray();
        return Arrays.stream(weights).map(p -> p * (1 - p)).sum()
                / Math.max(1, Arrays.stream(weights).sum());
    }

    /** A name that may stand for a class competes with no other peak's. */
    private IsomerGroup.Pair pair(int id) {
        int claim = all.get(id).sample().claim();
        return new IsomerGroup.Pair(
                id,
                all.get(id).peak(),
                hypotheses.isSingle(claim) ? claim : -1 - id,
                matching.odds(id),
                likelihoods.first(residuals[id]),
                all.get(id).sample().compound(),
                hypotheses.index(all.get(id).peak()),
                likelihoods.secondsPerUnit(all.get(id).peak()));
    }

    private void weighPositions() {
        int[] hits = new int[ifUnknown.length];
        Arrays.fill(ifUnknown, 0);
        for (int id = 0; id < residuals.length; id++) {
            ratios[id] = likelihoods.right(residuals[id]);
            Hypotheses.Hypothesis one = all.get(id);
            if (isClaim(id) || one.source() == Assignment.Source.HIT) {
                wrong[id] = likelihoods.wrong(residuals[id]);
                ifUnknown[one.peak()] += likelihoods.mixed(wrong[id]);
                hits[one.peak()]++;
            }
        }
        Arrays.setAll(ifUnknown, peak -> hits[peak] == 0 ? 1 : ifUnknown[peak] / hits[peak]);
    }

    /** The probability that a peak is none of the compounds that it was offered. */
    private double unknown(int peak) {
        double known = 0;
        for (int id = hypotheses.firstId(peak); id < hypotheses.firstId(peak + 1); id++) {
            known += probabilities[id];
        }
        return Math.max(0, 1 - known);
    }

    private void assign(int sweeps) {
        matching.update(this::odds, sweeps);
        Arrays.setAll(probabilities, id -> isRuled(id, PeakStatus.ACCEPTED) ? 1 : matching.probability(id));
    }

    private double odds(int id) {
        if (isRuled(id, PeakStatus.ACCEPTED)) {
            return Double.MAX_VALUE;
        }
        return isRuled(id, PeakStatus.REJECTED) ? 0 : odds(all.get(id).peak(), prior.odds(id), ratios[id]);
    }

    /** The odds of a name by itself, against its peak being none of its candidates. */
    private double odds(int peak, double priorOdds, double ratio) {
        double odds = priorOdds * ratio / ifUnknown[peak];
        return exponent == 1 ? odds : Math.pow(odds, exponent);
    }

    private boolean isClaim(int id) {
        return all.get(id).source() == Assignment.Source.CLAIM;
    }

    private boolean isRuled(int id, PeakStatus status) {
        return hypotheses.has(all.get(id).peak(), status) && isClaim(id);
    }

    /**
     * Whether a hypothesis counts in learning. Those that the analyst has ruled on do not, since they are no random
     * sample.
     */
    private boolean isInformative(int id) {
        int peak = all.get(id).peak();
        return !residuals[id].isEmpty()
                && hypotheses.isActive(peak)
                && !hypotheses.has(peak, PeakStatus.ACCEPTED)
                && !hypotheses.has(peak, PeakStatus.REJECTED);
    }

    public double probability(int id) {
        return probabilities[id];
    }

    /**
     * A name's weight in the fit: its probability, but zero for a slice, a tail or an excluded peak, and one for a
     * marker.
     */
    double fitWeight(int id) {
        if (id < 0) {
            return 1;
        }
        return hypotheses.isActive(all.get(id).peak()) ? probabilities[id] : 0;
    }

    /** How much likelier the position is for this compound than for any of the run's peaks. */
    public double ratio(int id) {
        return ratios[id];
    }

    double secondRatio(int id) {
        return likelihoods.secondRatio(residuals[id]);
    }

    /** The ratio for a name that is not among a peak's hypotheses. */
    public double ratio(Likelihoods.Residuals residuals) {
        return likelihoods.right(residuals);
    }

    /** The probability of such a name, as if it were one more of the peak's hits. */
    public double probability(int peak, Peak named, double ratio) {
        return matching.probability(
                peak,
                hypotheses.claim(named.compound()),
                odds(peak, prior.odds(peak, named, Assignment.Source.HIT), ratio));
    }
}
