package org.isovol.benchmarks;

import java.util.Locale;
import org.isovol.model.Numbers;

/** Prints figures beside their targets, and counts those that miss. */
final class Figures {
    /** The most that ten times the input may cost, as a factor. */
    static final double MOST_GROWTH = 12;

    private int missed;

    boolean allMet() {
        return missed == 0;
    }

    void faster(String baseline, double slow, double fast, double target) {
        print("baseline: " + baseline, slow, "s", "");
        atLeast("faster than that", slow / fast, "times", target);
    }

    void atMost(String what, double value, String unit, double target) {
        print(what, value, unit, judged(value <= target, "at most " + Numbers.plain(target)));
    }

    void atLeast(String what, double value, String unit, double target) {
        print(what, value, unit, judged(value >= target, "at least " + Numbers.plain(target)));
    }

    private String judged(boolean met, String target) {
        missed += met ? 0 : 1;
        return (met ? "met: " : "MISSED: ") + target;
    }

    static void print(String what, double value, String unit, String remark) {
        System.out.println(
                String.format(Locale.ROOT, "  %-50s %9s %-6s %s", what, Numbers.significant(value, 4), unit, remark)
                        .stripTrailing());
    }
}
