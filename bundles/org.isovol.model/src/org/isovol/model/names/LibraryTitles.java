package org.isovol.model.names;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes the name out of the title that a spectral library or a program has made of it. */
final class LibraryTitles {
    /** "L-Alanine; GC-EI-TOF; MS; 2 TMS; BP:116": the instrument, the kind of spectrum, and then free fields. */
    private static final Pattern MASSBANK = Pattern.compile("; ?(?:GC[\\w×-]*|[EC]I-[A-Z]+); ?MS\\d?(?:;.*)?$");

    private static final Pattern GROUPS = Pattern.compile("(?i)(?<![a-z\\d])(?:\\d+|[nx])? ?(?:TMS|TBDMS|MEOX)\\b");

    private static final List<RewriteRule> RULES = List.of(
            RewriteRule.of("$$", " ?\\$\\$.*", ""),
            // The Golm Metabolome Database: metabolite, analyte, index, column and kind of ladder.
            RewriteRule.of(
                    "_", "^(?:M\\d{6}_)?A\\d{6}\\S*?_(?:TRUE|PRED|ALK|FAME)_(?:\\w+?_(?:ALK|FAME)_)?(?=\\S)", ""),
            RewriteRule.of("; ms|;ms", LibraryTitles::ofMassBank),
            // The Fiehn library: the PubChem number before the name, and the time after it.
            RewriteRule.of("^[", "^\\[[A-Z]?\\d{2,}\\] (.+?)(?: \\[\\d+[.,]\\d+\\])?$", "$1"),
            RewriteRule.of("(cas)", "(?i) ?\\(CAS\\)(?: .*)?$", ""),
            // Codes of blobs, groups or samples. Chains, labels and congeners look alike, and are part of the name.
            RewriteRule.of(
                    "_",
                    "(?i)^(?:(?!(?:n?c|[dl]|dc|pcb|p?bde|fame)\\d+_|13c)(?:[a-z]{1,10}_?\\d[\\d.]*+|0\\d++|\\d{3,}+"
                            + "|\\d++\\.\\d++)_)+(?=.*[a-z]{3})",
                    ""));

    private LibraryTitles() {}

    /** The name in a title whose characters {@link Spelling} has repaired. */
    static String name(String title) {
        return RewriteRule.applyInAnyCase(RULES, title).strip();
    }

    /** The names that follow the first in a list divided by "$$". */
    static List<String> synonyms(String title) {
        int first = title.indexOf("$$");
        return first < 0 ? List.of() : List.of(title.substring(first + 2).split("\\$\\$"));
    }

    private static String ofMassBank(String title) {
        Matcher fields = MASSBANK.matcher(title);
        if (!fields.find()) {
            return title;
        }
        List<String> groups =
                GROUPS.matcher(fields.group()).results().map(MatchResult::group).toList();
        // Some titles have both "2 TMS" and "n TMS".
        boolean counted = groups.stream().anyMatch(group -> group.matches("\\d+ ?TMS"));
        return title.substring(0, fields.start())
                + groups.stream()
                        .filter(group -> !group.startsWith("0") && !(counted && group.matches("[nx] ?TMS")))
                        .map(group -> ", " + group.strip())
                        .collect(Collectors.joining());
    }
}
