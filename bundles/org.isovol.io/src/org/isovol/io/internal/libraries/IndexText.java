package org.isovol.io.internal.libraries;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isovol.library.IndexPhase;
import org.isovol.model.math.Statistics;

/** Reads an index as libraries write it: 1406, 1406,5, 763/8/25, 962 ± 3(413), or several after their phases. */
final class IndexText {
    private static final String NUMBER = "-?\\d++(?:[.,]\\d++)*+";

    /**
     * A value with an optional deviation and count. The ± is also matched as a Chinese or Korean code page garbles it.
     */
    private static final String VALUE =
            "(" + NUMBER + ")(?:\\s*(?:/|±|¡[À¾]|\\+/?-)\\s*(" + NUMBER + ")(?:\\s*(?:/\\s*\\d++|\\(\\d++\\)))?)?";

    private static final Pattern ONE = Pattern.compile(VALUE + "(?:\\s*(?i:iu))?");

    /** ChemClipse reads these as the indices on a non-polar and a polar column. */
    private static final Pattern PAIR = Pattern.compile("(" + NUMBER + "), (0(?:[.,]0+)?|(?=\\d{3})" + NUMBER + ")");

    private static final Pattern NAMED = Pattern.compile("([^=\\s,;\"|][^=,;\"|]*+)=\\s*" + VALUE);
    private static final Pattern NIST =
            Pattern.compile("(?i)(?<![a-z])(SemiStdNP|StdNP|StdPolar|AIRI)\\s*=\\s*" + VALUE);
    private static final Pattern GROUPED = Pattern.compile("\\d{1,2}[.,]\\d{3}(?:[.,]\\d+)?");
    private static final Set<String> MISSING = Set.of("", "-", "na", "n/a", "nan", "none", "null");

    /** The most characters in a field that lists indices by phase. */
    private static final int LONGEST = 2000;

    private IndexText() {}

    /** The indices in a field that holds nothing else; empty if it is in no known form. */
    static Optional<List<StatedIndex>> field(String text, Optional<IndexPhase> phase, LibraryBuilder library) {
        if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
            return Optional.of(List.of());
        }
        Matcher one = ONE.matcher(text);
        if (one.matches()) {
            return Optional.of(List.of(index(phase, one.group(1), one.group(2), false)));
        }
        Matcher pair = PAIR.matcher(text);
        if (pair.matches() && phase.isEmpty()) {
            return Optional.of(List.of(
                    index(phase, pair.group(1), null, false),
                    index(Optional.of(library.phase("StdPolar")), pair.group(2), null, false)));
        }
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        return NAMED.matcher(text).find() ? Optional.of(named(NAMED.matcher(text), library)) : Optional.empty();
    }

    /** NIST's indices among other text. */
    static List<StatedIndex> within(String comment, LibraryBuilder library) {
        return named(NIST.matcher(comment), library);
    }

    private static List<StatedIndex> named(Matcher item, LibraryBuilder library) {
        List<StatedIndex> found = new ArrayList<>();
        while (item.find()) {
            String label = item.group(1).strip().toLowerCase(Locale.ROOT);
            if (IndexScale.isOther(item.group(1))) {
                library.skipOtherScale();
                continue;
            }
            boolean estimated = "airi".equals(label) || label.startsWith("est") || label.startsWith("pred");
            String phase =
                    switch (label) {
                        case "s" -> "SemiStdNP";
                        case "n" -> "StdNP";
                        case "p" -> "StdPolar";
                        case "a", "any", "ri" -> "";
                        default -> estimated ? "SemiStdNP" : item.group(1);
                    };
            found.add(index(Optional.of(library.phase(phase)), item.group(2), item.group(3), estimated));
        }
        return found;
    }

    private static StatedIndex index(Optional<IndexPhase> phase, String value, String deviation, boolean estimated) {
        return new StatedIndex(
                phase,
                number(value),
                deviation == null ? 0 : Statistics.DEVIATION_PER_MAD * decimal(deviation),
                estimated);
    }

    /** Parses an index. None is below 100, so the mark in 1,406 or 1.406 can only group thousands. */
    private static double number(String text) {
        return decimal(isGrouped(text) ? text.replaceFirst("[.,]", "") : text);
    }

    static boolean isGrouped(String text) {
        return text.length() > 4 && GROUPED.matcher(text).matches();
    }

    /** Parses a number whose last point or comma is the decimal mark. */
    private static double decimal(String text) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        return Double.parseDouble(
                mark < 0
                        ? text
                        : text.substring(0, mark).replace(",", "").replace(".", "") + "." + text.substring(mark + 1));
    }
}
