package org.isovol.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.isovol.retention.PublishedFit;

/**
 * The published outlier tests on a run, for comparison with the verdicts. All three look at the second-dimension
 * residuals of the {@link PublishedFit}.
 *
 * @param deviation the standard deviation of those residuals, in seconds
 * @param flags for each peak of the run, the tests that flag it; empty for a peak that could not take part
 */
public record Screening(double deviation, List<Optional<Set<Rule>>> flags) {
    /** The tests. */
    public enum Rule {
        /** The residual lies more than 2 SD from the mean residual (Kakanopas). */
        RESIDUAL,

        /** Leaving the peak out moves the sum of squares by more than 2 SD of all such moves (Kakanopas). */
        LEAVE_ONE_OUT,

        /** The residual is an outlier by {@link GoodTest} at 95% (Goodner). */
        GOOD
    }

    public Screening {
        flags = List.copyOf(flags);
    }

    static Optional<Screening> of(List<Optional<PublishedFit.Residual>> peaks) {
        List<PublishedFit.Residual> tested =
                peaks.stream().flatMap(Optional::stream).toList();
        if (tested.isEmpty()) {
            return Optional.empty();
        }
        DescriptiveStatistics residuals = new DescriptiveStatistics(
                tested.stream().mapToDouble(PublishedFit.Residual::residual).toArray());
        DescriptiveStatistics removals = new DescriptiveStatistics(
                tested.stream().mapToDouble(PublishedFit.Residual::removal).toArray());
        Map<Rule, Set<Integer>> outliers = Map.of(
                Rule.RESIDUAL, beyondTwoDeviations(residuals),
                Rule.LEAVE_ONE_OUT, beyondTwoDeviations(removals),
                Rule.GOOD, GoodTest.at(0.05).outliers(residuals.getValues()));
        List<Optional<Set<Rule>>> flags = new ArrayList<>();
        int next = 0;
        for (Optional<PublishedFit.Residual> peak : peaks) {
            int position = next;
            flags.add(peak.map(present -> Arrays.stream(Rule.values())
                    .filter(rule -> outliers.get(rule).contains(position))
                    .collect(Collectors.toUnmodifiableSet())));
            next += peak.isPresent() ? 1 : 0;
        }
        return Optional.of(new Screening(residuals.getStandardDeviation(), flags));
    }

    private static Set<Integer> beyondTwoDeviations(DescriptiveStatistics values) {
        double mean = values.getMean();
        double limit = 2 * values.getStandardDeviation();
        return IntStream.range(0, (int) values.getN())
                .filter(i -> Math.abs(values.getElement(i) - mean) > limit)
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Whether a test flags the peak at this position in the run, counted from zero. */
    public boolean flags(int peak, Rule rule) {
        return flags.get(peak).filter(rules -> rules.contains(rule)).isPresent();
    }
}
