package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.isovol.model.Method;
import org.isovol.model.Oven;
import org.isovol.retention.Calibrant;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexScales;

/**
 * Both dimensions fitted to a run.
 *
 * @param problem why a two-dimensional run has no second fit
 */
public record RunFit(FirstDimensionFit first, Optional<SecondDimensionFit> second, Optional<String> problem) {
    /** In log likelihood. An implied oven program comes from the same peaks, so it must win by a clear margin. */
    private static final double MARGIN = 5;

    /** Each implied program sharpens the alkane times that imply the next. */
    private static final int REFINEMENTS = 2;

    /** Without an oven program, a single ramp is assumed unless the program that the alkanes imply predicts better. */
    public static RunFit of(List<Sample> samples, Method method, FitOptions options, boolean twoDimensional)
            throws FitException {
        RunFit best = under(samples, method, method.oven().isPresent(), options, twoDimensional);
        RunFit latest = best;
        for (int i = 0; i < REFINEMENTS && twoDimensional && method.oven().isEmpty(); i++) {
            Optional<Oven> implied = RunScale.implied(latest.first().times());
            if (implied.isEmpty()) {
                break;
            }
            try {
                latest = under(samples, method.withOven(implied.get()), false, options, true);
            } catch (FitException worse) {
                break;
            }
            best = latest.likelihood() > best.likelihood() + MARGIN ? latest : best;
        }
        return best;
    }

    private static RunFit under(
            List<Sample> samples, Method method, boolean ovenStated, FitOptions options, boolean twoDimensional)
            throws FitException {
        FirstDimensionFit first = FirstDimensionFit.of(samples, method, ovenStated, options.ladder());
        if (!twoDimensional) {
            return new RunFit(first, Optional.empty(), Optional.empty());
        }
        try {
            SecondDimensionFit second = SecondDimensionFit.of(samples, first, method, options);
            Map<Sample, Double> support = second.support();
            return new RunFit(
                    first.supportedBy(sample -> support.getOrDefault(sample, 1.0)),
                    Optional.of(second),
                    Optional.empty());
        } catch (FitException e) {
            return new RunFit(first, Optional.empty(), Optional.of(e.getMessage()));
        }
    }

    private double likelihood() {
        return second.map(SecondDimensionFit::likelihood).orElse(Double.NEGATIVE_INFINITY);
    }

    public IndexScales scales() {
        return new IndexScales(first.times(), second.map(SecondDimensionFit::curves));
    }

    /** Each fitted peak against the scales as fitted without its claim. */
    public List<Calibrant> calibrants(List<Sample> samples, OptionalDouble period) {
        Map<Sample, Double> trust = first.trust();
        second.ifPresent(fit -> fit.trust().forEach((sample, value) -> trust.merge(sample, value, Math::min)));
        List<Calibrant> calibrants = new ArrayList<>();
        samples.stream()
                .filter(trust::containsKey)
                .collect(Collectors.groupingBy(Sample::claim, TreeMap::new, Collectors.toList()))
                .forEach((claim, members) -> {
                    IndexScales without = new IndexScales(first.without(claim), second.map(fit -> fit.without(claim)));
                    for (Sample sample : members) {
                        calibrants.add(new Calibrant(
                                Calibrant.Key.of(sample.peak()),
                                trust.get(sample),
                                without.compare(sample.peak(), period)));
                    }
                });
        return calibrants;
    }
}
