package org.isovol.model;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/** Measured times of index markers, usually n-alkanes, in order of elution. */
public record Ladder(List<Rung> rungs) {
    /** One marker, with its times in seconds. */
    public record Rung(double index, double time1, OptionalDouble time2) {
        public Rung {
            Checks.that(
                    index >= ReferenceIndex.MIN && index <= ReferenceIndex.MAX,
                    "a marker's index must lie between 100 and 12000 (decane has 1000)");
            Checks.positive(time1, "a marker's time");
            time2.ifPresent(time -> Checks.notNegative(time, "a second-dimension time"));
        }

        public boolean isAlkane() {
            return index % Units.CARBON == 0;
        }
    }

    public Ladder {
        rungs = List.copyOf(
                rungs.stream().sorted(Comparator.comparingDouble(Rung::index)).toList());
        Checks.that(rungs.size() >= 2, "a ladder needs at least two markers");
        for (int i = 1; i < rungs.size(); i++) {
            String lower = Numbers.plain(rungs.get(i - 1).index());
            String upper = Numbers.plain(rungs.get(i).index());
            Checks.that(rungs.get(i).index() > rungs.get(i - 1).index(), "index " + upper + " is in the ladder twice");
            Checks.that(
                    rungs.get(i).time1() > rungs.get(i - 1).time1(),
                    "the marker of index " + upper + " must elute after that of " + lower);
        }
    }
}
