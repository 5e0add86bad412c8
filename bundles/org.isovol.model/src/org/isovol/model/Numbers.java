package org.isovol.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final int FEWEST_PROBABILITY_DECIMALS = 3;

    /** Odds beyond a million to one rest on tails that no run has measured. */
    private static final int MOST_PROBABILITY_DECIMALS = 6;

    private Numbers() {}

    /** With exactly this many decimals, and never a negative zero. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** With at most this many decimals: 962 and 1045.4, not 962.0. */
    public static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A probability for a reader. It is never 0% or 100%, since retention proves nothing. */
    public static String percent(double probability) {
        if (probability < 0.01) {
            return "under 1%";
        }
        return probability > 0.99 ? "over 99%" : fixed(100 * probability, 0) + "%";
    }

    /** With two digits of its distance from 0 or 1, so that near certainties can be ranked: 0.0023, 0.99987. */
    public static String probability(double value) {
        double decimals = 1 - Math.floor(Math.log10(Math.max(Math.min(value, 1 - value), 0)));
        return rounded(value, (int) Math.clamp(decimals, FEWEST_PROBABILITY_DECIMALS, MOST_PROBABILITY_DECIMALS));
    }

    /** Rounded to this many significant digits, without trailing zeros or an exponent. */
    public static String significant(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Without the last digits that a conversion of units leaves behind: 675.6, not 675.5999999999999. */
    public static String plain(double value) {
        return significant(value, 12);
    }

    /** A time span to the precision a reader cares for: "0.42 s", "3.1 s", "48 s", "2.5 min". */
    public static String duration(double seconds) {
        return seconds < 99.5 ? significant(seconds, 2) + " s" : fixed(seconds / Units.MINUTE, 1) + " min";
    }

    /** A count with its noun, which takes an s in the plural. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
