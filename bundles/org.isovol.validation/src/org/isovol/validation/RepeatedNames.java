package org.isovol.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Units;
import org.isovol.retention.Calibrant;

/**
 * One compound cannot be at two places. Where a list says so, the name goes to the place that retention and spectrum
 * favour together, and is doubtful at the others. It is never rejected for that alone, since the choice may be wrong.
 */
final class RepeatedNames {
    /** The fall in spectral match that makes a name e times less likely. */
    private static final double MATCH_SCALE = 0.05;

    /** A peak must be 150 times another to outweigh a tenth of the scale of matches. */
    private static final double SIZE_WEIGHT = 0.4;

    /** As a log likelihood ratio. */
    private static final double CLEAR_LEAD = 1;

    private static final Pattern SEVERAL = Pattern.compile("(?i).*(isomer|mixture|bleed).*");

    /** A list that gives one name two CAS numbers or two indices means two compounds by it. */
    private record Claim(String name, Optional<String> cas, OptionalDouble index1, OptionalDouble index2) {
        static Claim of(Peak peak) {
            Compound compound = peak.compound();
            Calibrant.Key stated = Calibrant.Key.of(peak.mapCompounds(Compound::asStated));
            return Homologue.named(compound.name())
                    .map(member -> new Claim(
                            member.toString(), Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty()))
                    .orElseGet(() -> new Claim(
                            compound.name().toLowerCase(Locale.ROOT).replaceAll("\\s", ""),
                            compound.cas(),
                            stated.index1(),
                            stated.index2()));
        }
    }

    private final PeakList run;
    private final List<Judgement> before;
    private final List<Judgement> after;
    private final Set<Integer> holders = new TreeSet<>();

    RepeatedNames(PeakList run, List<Judgement> judgements, OptionalDouble period) {
        this.run = run;
        before = judgements;
        after = new ArrayList<>(judgements);
        Places places = new Places(judgements, period);
        IntStream.range(0, judgements.size())
                .filter(i -> peak(i).isNamed()
                        && !SEVERAL.matcher(peak(i).compound().name()).matches())
                .boxed()
                .collect(Collectors.groupingBy(i -> Claim.of(peak(i))))
                .values()
                .forEach(positions -> settle(places.of(positions)));
    }

    List<Judgement> judgements() {
        return after;
    }

    /** For each name, the position of the peak that has the best right to it. */
    Set<Integer> holders() {
        return holders;
    }

    private Peak peak(int position) {
        return before.get(position).peak();
    }

    private void settle(List<Places.Place> places) {
        IntToDoubleFunction merit = merit(places);
        // The places come largest first, and of equal ones the first wins.
        int holder = places.stream()
                .map(Places.Place::main)
                .min(Comparator.<Integer, Boolean>comparing(i -> before.get(i).verdict() == Verdict.REJECTED)
                        .thenComparing(i -> before.get(i).verdict() == Verdict.DOUBTFUL)
                        .thenComparingDouble(i -> -merit.applyAsDouble(i)))
                .orElseThrow();
        holders.add(holder);
        if (places.size() > 1 && before.get(holder).verdict() != Verdict.REJECTED) {
            List<Integer> rivals = places.stream()
                    .map(Places.Place::main)
                    .filter(i -> i != holder)
                    .toList();
            rivals.forEach(rival -> after.set(rival, loser(rival, holder, merit)));
            after.set(holder, before.get(holder).adding(keeps(rivals)));
        }
        for (Places.Place place : places) {
            place.parts().forEach((position, part) -> {
                if (part != Places.Part.MAIN) {
                    after.set(position, fragment(position, part, place.main()));
                }
            });
        }
    }

    /** Spectra and sizes count only if every place has one. A trace is more often misnamed than a large peak. */
    private IntToDoubleFunction merit(List<Places.Place> places) {
        boolean spectra =
                places.stream().allMatch(place -> peak(place.main()).match().isPresent());
        boolean sizes =
                places.stream().allMatch(place -> peak(place.main()).area().orElse(0) > 0);
        return position -> (spectra ? peak(position).match().orElseThrow() / MATCH_SCALE : 0)
                + (sizes ? SIZE_WEIGHT * Math.log(peak(position).area().orElseThrow()) : 0)
                - Math.pow(before.get(position).score().orElse(0), 2) / 2;
    }

    private String keeps(List<Integer> rivals) {
        return "has a better right to the name than "
                + (rivals.size() == 1 ? row(rivals.getFirst()) : "the " + rivals.size() + " other peaks that bear it");
    }

    private Judgement loser(int position, int holder, IntToDoubleFunction merit) {
        Judgement own = before.get(position);
        if (own.isSuspect()) {
            return own.adding("the name belongs rather to " + row(holder));
        }
        Compound compound = own.peak().compound();
        // Without an index or an identifier, a name such as "Siloxane" may stand for a whole class.
        if (own.verdict() == Verdict.UNCHECKED
                && compound.cas().isEmpty()
                && compound.identifiers().inchiKey().isEmpty()) {
            return own.adding(row(holder) + " has the same name");
        }
        boolean clear = merit.applyAsDouble(holder) - merit.applyAsDouble(position) >= CLEAR_LEAD;
        return own.overruled(
                Verdict.DOUBTFUL,
                "one compound cannot be at two places, and " + row(holder) + (clear ? " has" : " narrowly has")
                        + " the better right to this name" + grounds(position, holder)
                        + "; otherwise " + own.reason());
    }

    private String grounds(int position, int holder) {
        List<String> grounds = new ArrayList<>();
        if (before.get(holder).score().orElse(0) < before.get(position).score().orElse(0)) {
            grounds.add("retention");
        }
        if (peak(holder).match().orElse(0) > peak(position).match().orElse(1)) {
            grounds.add("spectral match");
        }
        if (peak(holder).area().orElse(0) > peak(position).area().orElse(Double.POSITIVE_INFINITY)) {
            grounds.add("size");
        }
        return grounds.isEmpty() ? "" : " by " + String.join(", ", grounds).replaceFirst(", (?!.*,)", " and ");
    }

    /** A fragment shares its peak's fate. A tail is late by nature, but one far off might hide an isomer. */
    private Judgement fragment(int position, Places.Part part, int main) {
        Judgement own = before.get(position);
        Verdict verdict = after.get(main).verdict();
        String what =
                (part == Places.Part.SLICE ? "a slice of the peak in " : "in the tail of the peak in ") + row(main);
        if (verdict == own.verdict()
                || own.verdict() == Verdict.UNCHECKED && verdict != Verdict.DOUBTFUL
                || verdict == Verdict.UNCHECKED) {
            return own.adding(what);
        }
        if (own.verdict() == Verdict.REJECTED) {
            return own.overruled(Verdict.DOUBTFUL, own.reason() + "; but probably " + what);
        }
        return own.overruled(verdict, what + ", which is " + verdict.id());
    }

    private String row(int position) {
        return "row " + run.row(position) + " (" + Numbers.fixed(peak(position).time1() / Units.MINUTE, 2) + " min)";
    }
}
