package org.isovol.io.peaks;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.text.Field;

/** The words by which a heading or a title says that it names a sample. */
final class SampleTitles {
    private static final List<String> NOUNS = List.of(
            "sample",
            "file",
            "data file",
            "raw file",
            "source file",
            "run",
            "injection",
            "chromatogram",
            "specimen",
            "replicate");

    private static final List<String> SUFFIXES =
            List.of("", "name", "id", "code", "label", "no", "nr", "num", "number");

    static final Field COLUMN = Field.text(
            "Sample",
            NOUNS.stream()
                    .flatMap(noun -> SUFFIXES.stream().map(suffix -> noun + suffix))
                    .toArray(String[]::new));

    private static final String NOUN =
            "(?iu)[#*=\\[ -]*(?:" + String.join("|", NOUNS).replace(" ", " ?") + ")";

    /** "Sample: Juice 1", also in two cells; "Sample 1"; the name of a data file. The group is the sample's name. */
    private static final List<Pattern> LABELS = Stream.of(
                    NOUN + "[ _]?(?:" + String.join("|", SUFFIXES) + ")[. #]*[:=\t][:=\t ]*([^\t]+)(?:\t.*)?",
                    "(?=" + NOUN + "[ _#-]+(?:\\p{L}|\\S*\\d\\S*)(?:[:, (].*)?$)[#*=\\[ -]*([^\t]+?)[*=\\] -]*",
                    "(?i)(?:[^\t]*[\\\\/])?([^\t]+\\.(?:cdf|d|smp|peg|raw|gci|lsc|qgd|mzml|csv|txt))")
            .map(Pattern::compile)
            .toList();

    private static final int LONGEST = 300;

    private SampleTitles() {}

    /** The sample that a line of these cells names, if it says that it does. */
    static Optional<String> label(List<String> cells) {
        String line = String.join("\t", cells);
        return LABELS.stream()
                .filter(any -> line.length() <= LONGEST)
                .map(pattern -> pattern.matcher(line))
                .filter(Matcher::matches)
                .map(title -> title.group(1))
                .findFirst();
    }

    /** The first sample that some lines say they name. */
    static Optional<String> labelAmong(List<List<String>> lines) {
        return lines.stream().flatMap(line -> label(line).stream()).findFirst();
    }

    /** A name for the rows below some lines: their label, or else the last line that is no "Operator: X". */
    static String name(List<List<String>> lines) {
        List<String> texts =
                lines.reversed().stream().map(line -> String.join(" ", line)).toList();
        return labelAmong(lines)
                .or(() -> texts.stream().filter(text -> !text.contains(": ")).findFirst())
                .or(() -> texts.stream().findFirst())
                .orElse("")
                .replaceAll("^[#*= -]++|[*=: -]+$", "");
    }
}
