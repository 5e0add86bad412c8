package org.isovol.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column that a reader looks for, with the headings that it may have. */
public final class Field {
    /** The words by which an aligned table marks an average over its samples, as a regular expression. */
    public static final String AVERAGE = "averaged?|aver|ave|avg|av|mean|median|med|aligned|consensus";

    private static final Pattern AVERAGED = Pattern.compile("^(?:" + AVERAGE + ")|(?:" + AVERAGE + ")$");

    public static final Field NAME = text("Name", "compound", "compound name");
    public static final Field CAS = text("CAS", "CAS no", "CAS number", "CAS RN");
    public static final Field SMILES = text("SMILES");
    public static final Field INDEX1 = number("RI1", "RI", "retention index");
    public static final Field INDEX2 = number("RI2");

    private final String title;
    private final boolean numeric;
    private final Function<Heading, OptionalInt> rank;

    private Field(String title, boolean numeric, Function<Heading, OptionalInt> rank) {
        this.title = title;
        this.numeric = numeric;
        this.rank = rank;
    }

    /** A column of text. The headings are in order of preference; case, spacing, punctuation and markup are ignored. */
    public static Field text(String title, String... others) {
        List<String> keys = keys(title, others);
        return new Field(title, false, heading -> position(keys, heading.key(), 0));
    }

    /**
     * A column of numbers, whose cells help to tell the file's decimal mark. Failing its own headings, their averages
     * match, as "Mean area" does for "Area".
     */
    public static Field number(String title, String... others) {
        List<String> keys = keys(title, others);
        return number(
                title,
                heading -> keys.contains(heading.key())
                        ? position(keys, heading.key(), 0)
                        : position(keys, AVERAGED.matcher(heading.key()).replaceFirst(""), keys.size()));
    }

    /**
     * A column of numbers that has too many headings to list.
     *
     * @param rank of a heading that matches; the lowest is preferred
     */
    public static Field number(String title, Function<Heading, OptionalInt> rank) {
        return new Field(title, true, rank);
    }

    private static List<String> keys(String title, String... others) {
        return Stream.concat(Stream.of(title), Stream.of(others))
                .map(heading -> Heading.of(0, heading).key())
                .toList();
    }

    private static OptionalInt position(List<String> keys, String key, int offset) {
        int position = keys.indexOf(key);
        return position < 0 ? OptionalInt.empty() : OptionalInt.of(offset + position);
    }

    /** The preferred heading, by which the manual and error messages name the column. */
    public String title() {
        return title;
    }

    /** The headings that match the most preferred of its names that occurs at all. Several mean an ambiguous table. */
    public List<Heading> in(List<Heading> headings) {
        List<Heading> found = new ArrayList<>();
        int best = Integer.MAX_VALUE;
        for (Heading heading : headings) {
            int place = rank.apply(heading).orElse(-1);
            if (place >= 0 && place < best) {
                best = place;
                found.clear();
            }
            if (place == best) {
                found.add(heading);
            }
        }
        return found;
    }

    public boolean isNumeric() {
        return numeric;
    }
}
