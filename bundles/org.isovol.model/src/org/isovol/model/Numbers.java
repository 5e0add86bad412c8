package org.isovol.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** With exactly this many decimals, and never a negative zero. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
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
