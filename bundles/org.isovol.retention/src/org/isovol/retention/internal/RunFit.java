package org.isovol.retention.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.AlkaneTimes;
import org.isovol.retention.Assignment;
import org.isovol.retention.Calibrant;
import org.isovol.retention.Comparison;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexScales;
import org.isovol.retention.PeakStatus;
import org.isovol.retention.SharedErrors;

/**
 * The one fit of a whole run. Its unknowns are the two retention surfaces, the errors that like compounds share, and
 * for each peak which of its names is right. Each round finds the {@link NameProbabilities} from the held-out residuals
 * of both dimensions, and fits both dimensions again with those as weights.
 */
public final class RunFit {
    /**
     * The log likelihood by which an implied oven program must win. It was derived from the same peaks, so a small gain
     * means nothing.
     */
    private static final double MARGIN = 5;

    /** How often a program is implied from the alkane times, and the run fitted again under it. */
    private static final int REFINEMENTS = 2;

    /** The most rounds of one stage. They cost far more where errors are shared, and fewer do there. */
    private static final int ROUNDS = 40;

    private static final int SHARED_ROUNDS = 10;
    private static final int WARM_UP_ROUNDS = 3;

    private static final IntPredicate EVERY_ID = id -> true;

    /**
     * What a run is fitted from.
     *
     * @param run without its excluded peaks
     * @param statuses by position in that run
     * @param method with its modulation period, if that is known or inferred
     * @param own the scale of the table's own measured indices, if it is to be followed
     */
    public record Input(
            PeakList run, Map<Integer, PeakStatus> statuses, Method method, FitOptions options, Optional<Ladder> own) {
        public Input {
            statuses = Map.copyOf(statuses);
        }

        /** The peaks that the analyst has not rejected. */
        List<Peak> open() {
            return IntStream.range(0, run.peaks().size())
                    .filter(position -> statuses.get(position) != PeakStatus.REJECTED)
                    .mapToObj(run.peaks()::get)
                    .toList();
        }

        public Input under(Method other) {
            return new Input(run, statuses, other, options, own);
        }

        public Input pinnedBy(Ladder ladder) {
            return new Input(run, statuses, method, options.withLadder(ladder), own);
        }

        /** With some peaks left in their places, but without any name. */
        public Input unnaming(Predicate<Peak> which) {
            Hit none = new Hit(Compound.named(""), OptionalDouble.empty());
            List<Peak> peaks = run.peaks().stream()
                    .map(peak -> which.test(peak) ? peak.withHits(none, List.of()) : peak)
                    .toList();
            return new Input(run.withPeaks(peaks), statuses, method, options, own);
        }

        public Input following(Ladder indices) {
            return new Input(run, statuses, method, options, Optional.of(indices));
        }
    }

    private final Input input;
    private final AlkaneCurve startCurve;
    private final Hypotheses hypotheses;
    private final NameProbabilities names;
    private final FirstDimensionFit first;
    private Optional<SecondDimensionFit> second = Optional.empty();
    private Optional<String> problem = Optional.empty();
    private boolean contradictsLadder;

    private RunFit(Input input, Method method, boolean ovenStated) throws FitException {
        this.input = input;
        FirstDimensionStart start = FirstDimensionStart.of(input.open(), method, input.options.ladder(), input.own);
        startCurve = start.curve();
        hypotheses = hypotheses(input, startCurve);
        names = names(input, hypotheses, startCurve);
        first = new FirstDimensionFit(start, hypotheses.samples(), method, ovenStated);
    }

    private RunFit(RunFit from, Input input) {
        this.input = input;
        startCurve = from.startCurve;
        hypotheses = hypotheses(input, startCurve);
        names = names(input, hypotheses, startCurve);
        names.startFrom(from.names);
        first = new FirstDimensionFit(from.first, hypotheses.samples());
        second = from.second.map(
                fit -> new SecondDimensionFit(fit, hypotheses.samples(), from.first.times(), input.options));
        problem = from.problem;
        contradictsLadder = from.contradictsLadder;
    }

    private static Hypotheses hypotheses(Input input, AlkaneCurve curve) {
        return new Hypotheses(
                input.run,
                input.statuses,
                time -> OptionalDouble.of(curve.index(time)),
                input.method.modulationPeriod());
    }

    private static NameProbabilities names(Input input, Hypotheses hypotheses, AlkaneCurve curve) {
        return new NameProbabilities(
                hypotheses, time -> curve.slope(curve.index(time)), input.method.modulationPeriod());
    }

    /** Whether a later fit could go on from this one, and there is memory to keep it for that. */
    public boolean isWorthKeeping() {
        return Continuation.isUseful(input, names.probableNames());
    }

    /**
     * The fit of nearly the same input, as one more round of this one; nothing if too much has changed. This fit stays
     * as it is.
     */
    public Optional<RunFit> continued(Input changed) {
        try {
            return Continuation.isPossible(input, names.probableNames(), changed)
                    ? Optional.of(new RunFit(this, changed).afterLastRound())
                    : Optional.empty();
        } catch (FitException | IllegalArgumentException diverged) {
            return Optional.empty();
        }
    }

    private RunFit afterLastRound() throws FitException {
        updateNames();
        // No further round needs the residuals of the other hypotheses.
        IntPredicate claims = id -> id < 0 || hypotheses.all().get(id).source() == Assignment.Source.CLAIM;
        first.weigh(names);
        first.finish(claims);
        second.ifPresent(fit -> {
            fit.follow(first.times());
            fit.weigh(names);
            fit.finish(claims);
        });
        return this;
    }

    private void updateNames() {
        first.passResiduals(names);
        second.ifPresent(fit -> fit.passResiduals(names));
        names.update();
    }

    /** Without an oven program, a single ramp is assumed unless the program that the alkanes imply predicts better. */
    public static RunFit of(Input input) throws FitException {
        Method method = input.method;
        RunFit best = under(input, method, method.oven().isPresent());
        RunFit latest = best;
        // With learnt polarities the curves are flexible enough that no other program would fit better.
        boolean refines = method.oven().isEmpty()
                && input.run.isTwoDimensional()
                && !best.contradictsLadder
                && best.second.map(fit -> !fit.isByStructure()).orElse(!best.first.usesStructures());
        for (int i = 0; i < REFINEMENTS && refines; i++) {
            try {
                Optional<Method> implied =
                        ThermalScales.implied(latest.first.times()).map(method::withOven);
                if (implied.isEmpty()) {
                    break;
                }
                latest = under(input, implied.get(), false);
            } catch (FitException | BadInputException worse) {
                break;
            }
            best = latest.likelihood() > best.likelihood() + MARGIN ? latest : best;
        }
        return best;
    }

    /** A fit that runs away reaches values that the model's classes refuse. That is no fault of the input. */
    private static RunFit under(Input input, Method method, boolean ovenStated) throws FitException {
        try {
            return new RunFit(input, method, ovenStated).fitted();
        } catch (IllegalArgumentException diverged) {
            throw new FitException(
                    "the fit does not converge (" + diverged.getMessage() + "); check the units of the times, and that"
                            + " names and times belong together",
                    diverged);
        }
    }

    private RunFit fitted() throws FitException {
        iterate(first.usesStructures() ? SHARED_ROUNDS : ROUNDS);
        first.finish(EVERY_ID);
        contradictsLadder = first.checked(id -> {
            Hypotheses.Hypothesis one = hypotheses.all().get(id);
            return one.source() == Assignment.Source.CLAIM && hypotheses.isActive(one.peak());
        });
        if (first.usesStructures() && !contradictsLadder) {
            first.shareErrors(names);
            iterate(WARM_UP_ROUNDS);
        }
        if (input.run.isTwoDimensional()) {
            try {
                fitBoth();
                return this;
            } catch (FitException e) {
                problem = Optional.of(e.getMessage());
                second.ifPresent(fit -> fit.clearResiduals(names));
                second = Optional.empty();
            }
        }
        iterate(first.usesStructures() ? SHARED_ROUNDS : ROUNDS);
        first.finish(EVERY_ID);
        return this;
    }

    private void fitBoth() throws FitException {
        SecondDimensionFit fit =
                new SecondDimensionFit(hypotheses.samples(), names, first.times(), input.method, input.options);
        second = Optional.of(fit);
        // The first residuals of the second dimension reflect the start and not the names, so they are not passed on.
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            fit.step(names);
        }
        iterate(first.usesStructures() ? SHARED_ROUNDS : ROUNDS);
        first.finish(EVERY_ID);
        fit.follow(first.times());
        fit.finish(EVERY_ID);
        fit.check(names);
    }

    private void iterate(int rounds) {
        double change = 1;
        for (int round = 0; round < rounds && change > RobustFit.CONVERGED; round++) {
            updateNames();
            change = first.step(names);
            if (second.isPresent()) {
                second.get().follow(first.times());
                change = Math.max(change, second.get().step(names));
            }
        }
    }

    private double likelihood() {
        return second.map(SecondDimensionFit::likelihood).orElse(Double.NEGATIVE_INFINITY);
    }

    /** Why a two-dimensional run has no second fit. */
    public Optional<String> problem() {
        return problem;
    }

    /** The markers that the first dimension follows. */
    public Optional<Ladder> ladder() {
        return Optional.of(first.rungs()).filter(rungs -> !rungs.isEmpty()).map(Ladder::new);
    }

    /** Whether the names hold no agreement with those markers. */
    public boolean contradictsLadder() {
        return contradictsLadder;
    }

    public IndexScales scales() {
        return new IndexScales(first.times(), second.map(SecondDimensionFit::curves));
    }

    /** Each peak under its own name, against the fit made without that peak and that compound. */
    public List<Calibrant> calibrants() {
        IndexScales whole = scales();
        return hypotheses.all().stream()
                .filter(one -> one.source() == Assignment.Source.CLAIM)
                .map(Hypotheses.Hypothesis::sample)
                .filter(sample ->
                        sample.hasFirstDimension() || second.isPresent() && ElutionConditions.canPlace(sample.peak()))
                .map(sample -> new Calibrant(
                        Calibrant.Key.of(sample.peak()), names.fitWeight(sample.id()), heldOut(sample, whole)))
                .toList();
    }

    private Comparison heldOut(NamedPeak sample, IndexScales whole) {
        AlkaneTimes alkanes = first.without(sample).orElse(whole.first());
        return new IndexScales(
                        alkanes, second.flatMap(fit -> fit.without(sample)).or(whole::second))
                .compare(
                        sample.peak(),
                        input.method.modulationPeriod(),
                        first.sharedError(sample, alkanes),
                        second.flatMap(fit -> fit.sharedError(sample, alkanes)));
    }

    /**
     * The observations from which shared errors can be predicted again; nothing without structures or a ladder's
     * offset.
     */
    public Optional<SharedErrors> sharedErrors() {
        if (!first.usesStructures() && !first.hasLadderOffset()) {
            return Optional.empty();
        }
        double period = input.method.modulationPeriod().orElse(0);
        List<SharedErrors.Observation> observations = hypotheses.samples().stream()
                .map(sample -> new SharedErrors.Observation(
                        Peak.at(
                                sample.compound().withSpectrum(Optional.empty()),
                                sample.time1(),
                                sample.peak().time2().stream()
                                        .map(time -> time
                                                + period
                                                        * second.map(fit -> fit.wraps(sample))
                                                                .orElse(0))
                                        .findAny()),
                        first.addedVariance(sample),
                        second.map(fit -> fit.addedVariance(sample)).orElse(OptionalDouble.empty())))
                .filter(one -> one.variance1().isPresent() || one.variance2().isPresent())
                .toList();
        return Optional.of(new SharedErrors(
                first.predictionScale(),
                second.map(SecondDimensionFit::predictionScale).orElse(1.0),
                first.hasLadderOffset(),
                observations));
    }
}
