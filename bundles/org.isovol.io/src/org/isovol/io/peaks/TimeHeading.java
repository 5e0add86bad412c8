package org.isovol.io.peaks;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;

/**
 * The heading of a column of retention times. It is recognised by its words, in any order: those for a time, for a
 * dimension and for an average, and some that add nothing. Any other word, as in "RT1 start" or "Library RT", makes it
 * the heading of something else.
 *
 * @param dimension 1 or 2; 0 if it names none
 * @param vague whether it has no unit and says only "time" or "t", which may as well be a stage of an experiment
 * @param rank lower for a heading that is to be preferred
 */
record TimeHeading(int dimension, boolean vague, boolean average, int rank) {
    private static final String RETENTION = "retention|ret|rt|tr";
    private static final String QUALIFIER = "apex|peak|row|measured|meas|observed|obs|experimental|exp";
    private static final String WORDS = "(?:" + RETENTION + "|times?|t|(?<=t[12])r|" + Field.AVERAGE + "|" + QUALIFIER
            + "|dimension(?:al)?|dim|(?<=[12]|st|nd)d|d(?=[12])|column|col"
            + "|of|the|in|on|over|across|all|samples|runs|replicates){0,8}";

    private static final Pattern HEADING = Pattern.compile(
            WORDS + "(?:(?:(1st|first|primary|one|1|i)|(2nd|second|secondary|two|2|ii))" + WORDS + ")?");

    /** The end of "Mean RT1 ± SD" and "Mean RT1 (n = 3)". */
    private static final Pattern STATISTICS = Pattern.compile("(?i)(?:±|\\+/-).*|\\bn ?= ?\\d+");

    private static final Pattern OF_RETENTION = Pattern.compile(RETENTION + "|t[12]r|dim.*time|time.*dim");
    private static final Pattern OF_TIME = Pattern.compile("time|t[12]|[12]t");
    private static final Pattern OF_DIMENSION = Pattern.compile("dim|[12]d|d[12]");
    private static final Pattern AVERAGE = Pattern.compile(Field.AVERAGE);
    private static final Pattern QUALIFIED = Pattern.compile(QUALIFIER);

    static Optional<TimeHeading> of(Heading heading) {
        Matcher statistics = STATISTICS.matcher(heading.text());
        String key =
                statistics.find() ? Heading.of(0, statistics.replaceAll("")).key() : heading.key();
        Matcher words = HEADING.matcher(key);
        if (!words.matches()) {
            return Optional.empty();
        }
        int dimension = words.group(1) != null ? 1 : words.group(2) != null ? 2 : 0;
        boolean unit = heading.seconds().isPresent();
        boolean retention = has(key, OF_RETENTION);
        if (!retention && !has(key, OF_TIME) && !(dimension > 0 && unit && has(key, OF_DIMENSION))) {
            return Optional.empty();
        }
        boolean vague = !retention && !unit;
        boolean average = has(key, AVERAGE);
        int rank = rank(vague, dimension == 0, !retention, average, key.contains("med"), has(key, QUALIFIED));
        return Optional.of(new TimeHeading(dimension, vague, average, rank));
    }

    private static boolean has(String key, Pattern words) {
        return words.matcher(key).find();
    }

    /** Each drawback weighs more than all those after it. */
    private static int rank(boolean... drawbacks) {
        int rank = 0;
        for (boolean drawback : drawbacks) {
            rank = 2 * rank + (drawback ? 1 : 0);
        }
        return rank;
    }

    /** The column of a dimension's times. A heading that names no dimension is the first's. */
    static Field field(int dimension) {
        return Field.number(
                "RT" + dimension,
                heading -> of(heading).filter(time -> Math.max(1, time.dimension) == dimension).stream()
                        .mapToInt(TimeHeading::rank)
                        .findAny());
    }
}
