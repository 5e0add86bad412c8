package org.isovol.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Units;

/**
 * A column heading, with a normalised form for comparing it. Columns are counted from 0.
 *
 * @param key the heading without markup and unit, in lower-case letters and digits
 * @param seconds the length of its unit in seconds, if the heading has a unit of time
 */
public record Heading(int column, String text, String key, OptionalDouble seconds) {
    private static final String PUNCTUATION = "[^\\p{L}\\p{N}]";

    /** A clock's format, such as "mm:ss.0" or "min:sec", counts as seconds. */
    private static final String UNIT = "((?:hh?\\]?:)?(?:min|mm?)\\]?(?::|(?<=min)\\.)(?:sec|ss?)(?:[.,][s0fx]+)?"
            + "|s|secs?|seconds?|mins?|minutes?|ms|msec|milliseconds?)";

    /** The unit of the second time, after that of the first, over a column that holds both. */
    private static final String SECOND_UNIT = "(?:[ ,;/]+(?:s|secs?))?";

    /** Each has the groups: text before the unit, the unit, text after it. */
    private static final List<Pattern> WITH_UNIT = Stream.of(
                    "(.*?)[(\\[]+ ?(?:in )?" + UNIT + SECOND_UNIT + " ?[)\\]](.*)",
                    "(.*?)(?:" + PUNCTUATION + "+(?:in )?|(?<=\\d)(?=min|sec))" + UNIT + "(" + PUNCTUATION + "*)",
                    "(.*?)[ _.]+" + UNIT + "[ _.]+(" + Field.AVERAGE + ")")
            .map(pattern -> Pattern.compile(pattern, Pattern.DOTALL))
            .toList();

    private static final Pattern PUNCTUATION_PATTERN = Pattern.compile(PUNCTUATION);

    /** R puts an X before a heading that starts with a digit. */
    private static final Pattern R_PREFIX = Pattern.compile("^x(?=\\d\\p{L})");

    private static final int LONGEST = 200;

    public static Heading of(int column, String text) {
        String plain = text.length() > LONGEST
                ? ""
                : Normalizer.normalize(Markup.removed(text.toLowerCase(Locale.ROOT)), Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT);
        for (Pattern pattern : WITH_UNIT) {
            Matcher unit = pattern.matcher(plain);
            if (unit.matches()) {
                return new Heading(
                        column, text, key(unit.group(1) + unit.group(3)), OptionalDouble.of(seconds(unit.group(2))));
            }
        }
        return new Heading(column, text, key(plain), OptionalDouble.empty());
    }

    private static String key(String text) {
        return R_PREFIX.matcher(PUNCTUATION_PATTERN.matcher(text).replaceAll(""))
                .replaceFirst("");
    }

    /** The length in seconds of a unit such as "min" or "ms", given in lower case. */
    public static double seconds(String unit) {
        if (unit.matches("ms|msec|milliseconds?")) {
            return 1e-3;
        }
        return unit.matches("min(?:ute)?s?") ? Units.MINUTE : 1;
    }

    /** The length of its unit in seconds. A heading without a unit of time is an error. */
    public double requireUnit() {
        return seconds.orElseThrow(() -> new BadInputException("column " + Faults.quote(text)
                + " needs a unit: head it " + Faults.quote(text + " (min)") + " or " + Faults.quote(text + " (s)")));
    }
}
