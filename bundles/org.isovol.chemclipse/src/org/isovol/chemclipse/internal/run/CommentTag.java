package org.isovol.chemclipse.internal.run;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.model.Numbers;
import org.isovol.model.Units;

/**
 * Isovol's text in a target's comment, such as {@code {Isovol note at 12.345 min: coelutes}}. It has its peak's
 * time because the targets of several peaks can share one comment.
 */
record CommentTag(Kind kind, double minutes, String text) {

    /** What a tag records. */
    enum Kind {
        VERDICT,
        NOTE,
        /** Isovol verified this target for the analyst. The text has any indices that were typed in for it. */
        CHOSEN,
        /** This target was verified until another was chosen. */
        SUPERSEDED
    }

    private static final Pattern PATTERN = Pattern.compile(
            " ?\\{Isovol (verdict|note|chosen|superseded) at (\\d{1,9}\\.\\d{3}) min(?:: ([^{}]*))?\\}");

    /** In minutes: how far the host may have shifted a peak since it was tagged. */
    private static final double LARGEST_SHIFT = 1;

    static CommentTag of(Kind kind, HostPeak peak, String text) {
        return new CommentTag(kind, peak.time() / Units.MINUTE, clean(text));
    }

    /** Text on one line and without braces, which would end the tag. */
    static String clean(String text) {
        return text.replace('{', '(').replace('}', ')').replaceAll("\\s+", " ").strip();
    }

    /** The tags in a comment that are about a peak: those nearest to it in time. */
    static List<CommentTag> about(HostPeak peak, String comment) {
        if (!comment.contains("{Isovol ") || !Marks.isMarked(peak)) {
            return List.of();
        }
        List<CommentTag> tags = in(comment);
        ToDoubleFunction<CommentTag> shift = tag -> Math.abs(tag.minutes - peak.time() / Units.MINUTE);
        double least = Math.min(tags.stream().mapToDouble(shift).min().orElse(0), LARGEST_SHIFT);
        return tags.stream().filter(tag -> shift.applyAsDouble(tag) <= least).toList();
    }

    static List<CommentTag> in(String comment) {
        return PATTERN.matcher(comment).results().map(CommentTag::parse).toList();
    }

    private static CommentTag parse(MatchResult match) {
        return new CommentTag(
                Kind.valueOf(match.group(1).toUpperCase(Locale.ROOT)),
                Double.parseDouble(match.group(2)),
                Objects.toString(match.group(3), ""));
    }

    /** A comment without some of its tags, and with the user's text as it was. */
    static String without(String comment, Predicate<CommentTag> unwanted) {
        return PATTERN.matcher(comment)
                .replaceAll(match -> unwanted.test(parse(match)) ? "" : Matcher.quoteReplacement(match.group()));
    }

    /** Whether this was written for a peak at its present time. */
    boolean isAt(HostPeak peak) {
        return Numbers.fixed(minutes, 3).equals(Numbers.fixed(peak.time() / Units.MINUTE, 3));
    }

    static String appended(String comment, List<CommentTag> tags) {
        return Stream.concat(
                        Stream.of(comment).filter(text -> !text.isEmpty()),
                        tags.stream().map(CommentTag::written))
                .collect(Collectors.joining(" "));
    }

    private String written() {
        return "{Isovol " + kind.name().toLowerCase(Locale.ROOT) + " at " + Numbers.fixed(minutes, 3) + " min"
                + (text.isEmpty() ? "" : ": " + text) + "}";
    }
}
