package org.isovol.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isovol.core.ValidationRequest;
import org.isovol.fixtures.Standards;
import org.isovol.model.math.Statistics;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/**
 * The fit and the verdicts after each of a row of decisions, against a whole new fit, in a JVM that has been at work.
 */
final class RefitBenchmark {
    private static final int PEAKS = 3000;
    private static final int WARM_UP = 20;
    private static final int DECISIONS = 10;

    private RefitBenchmark() {}

    static void run(Figures figures) throws IOException {
        double milliseconds = measure("3,000 names", ExportBenchmark.export(Workload.folder(), PEAKS, 1));
        figures.atMost("after a decision, 3,000 names", milliseconds, "ms", 300);
        if (Standards.hasOutside()) {
            measure("jaligner", Standards.OUTSIDE.resolve("jaligner/00_STD_mix_100pg_Original.csv"));
        }
    }

    /** Prints the figures of one table, and returns the median time of a refit in milliseconds. */
    private static double measure(String name, Path table) {
        Review first = ValidationRequest.of(table).call().review();
        List<Integer> queue = Piles.of(first).queue();
        for (int i = 0; i < WARM_UP; i++) {
            Objects.requireNonNull(first.revised(decided(first.project(), queue, i)));
        }
        Review review = first;
        double[] milliseconds = new double[DECISIONS];
        for (int i = 0; i < DECISIONS; i++) {
            Project next = decided(review.project(), queue, i);
            long start = System.nanoTime();
            review = review.revised(next);
            milliseconds[i] = (System.nanoTime() - start) / 1e6;
        }
        long start = System.nanoTime();
        Review whole = Review.of(review.project());
        Figures.print("baseline: " + name + ", a whole fit", (System.nanoTime() - start) / 1e6, "ms", "");
        double median = Statistics.median(Arrays.stream(milliseconds));
        Figures.print(name, median, "ms", "the median of ten decisions");
        Figures.print("verdicts that differ from the whole fit's", differences(review, whole), "peaks", "");
        Figures.print("verdicts that the decisions changed", differences(first, review), "peaks", "");
        Figures.print("baseline: with the whole fit", differences(first, whole), "peaks", "");
        return median;
    }

    /** Names in the queue are accepted and rejected in turn. */
    private static Project decided(Project project, List<Integer> queue, int place) {
        Decision.Ruling ruling = place % 2 == 0 ? Decision.Ruling.ACCEPTED : Decision.Ruling.REJECTED;
        return project.deciding(List.of(queue.get(place)), decision -> decision.ruling(ruling, ""));
    }

    private static long differences(Review one, Review other) {
        List<Judgement> first = one.validation().judgements();
        List<Judgement> second = other.validation().judgements();
        return IntStream.range(0, first.size())
                .filter(position ->
                        first.get(position).verdict() != second.get(position).verdict())
                .count();
    }
}
