package org.isovol.validation;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What fits each rejected peak of a run.
 *
 * @param byPosition by the peak's position in the run, counted from zero
 */
public record Suggestions(Map<Integer, List<Suggester.Suggestion>> byPosition) {
    public static final Suggestions NONE = new Suggestions(Map.of());

    public Suggestions {
        byPosition = Map.copyOf(byPosition);
    }

    public static Suggestions of(Review review, Suggester suggester) {
        List<Judgement> judgements = review.validation().judgements();
        return new Suggestions(IntStream.range(0, judgements.size())
                .filter(i -> judgements.get(i).verdict() == Verdict.REJECTED)
                .boxed()
                .collect(Collectors.toMap(i -> i, i -> suggester.suggest(review, i))));
    }

    /** Those of a peak's suggestions that are isomers of its claim, or those that are not, with the best first. */
    public String names(int position, boolean isomers) {
        return byPosition.getOrDefault(position, List.of()).stream()
                .filter(suggestion -> suggestion.isomer() == isomers)
                .map(suggestion -> suggestion.compound().name())
                .collect(Collectors.joining("; "));
    }
}
