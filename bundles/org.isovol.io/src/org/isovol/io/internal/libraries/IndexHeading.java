package org.isovol.io.internal.libraries;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.library.IndexPhase;
import org.isovol.library.Phases;

/**
 * What the heading of a library's column, or the name of a record's field, says of its retention indices.
 *
 * @param phase a phase's name, "RI1" or "RI2"; empty if it names none
 * @param otherScale whether it names another scale than that of the n-alkanes
 */
record IndexHeading(String phase, Kind kind, boolean otherScale) {
    /** Where the values come from. Of several columns for one phase, the first kind counts. */
    enum Kind {
        UNQUALIFIED(""),
        LITERATURE("lit\\w*|lib\\w*|ref\\w*|nist\\d*|adams|database|db|published|reported|expected|theo\\w*|tab\\w*"),
        MEASURED("exp\\w*|meas\\w*|obs\\w*|calc?|calculated|determined|found|sample"),
        ESTIMATED("est|estim\\w*|pred\\w*|airi|simulated");

        private final Pattern word;

        Kind(String words) {
            word = Pattern.compile("\\b(?:" + words + ")\\b");
        }
    }

    private static final String INDEX =
            "[lk]?ri|r i|ki|k i|ai|ik|irl?|rti|iu|lti|lpri|ltpri|ptri|kov[aá]ts?|ecl|index|indexes"
                    + "|indices|[ií]ndice|(?:ret|retentions?|kovats|lee)ind(?:ex|ices|izes)";

    /** The index may run together with a short qualifier or with the column's number, as in "RIlit" and "1DRI". */
    private static final Pattern INDEX_WORD = Pattern.compile("(?U)\\b(?:(lit|lib|ref|exp|lee|[12]d?) ?)?(?:" + INDEX
            + ")(lit|lib|ref|exp|calc?|obs|lee|[12]d?|[a-c])?\\b");

    /** Columns that are about an index, or hold another kind of index. */
    private static final Pattern OTHER_QUANTITY =
            Pattern.compile("(?<!\\p{L})(?:sd|stdev|dev\\w*|d|diff\\w*|delta|δ|error"
                    + "|window|tol\\w*|range|min|max|low\\w*|high|upper"
                    + "|count|n(?! alkane)|type|scale|tag|source|match|score|rt|tr"
                    + "|time|refractive|similarity|odou?r|aroma|row|peak|scan|spectrum|cas)(?!\\p{L})(?<![12] ?d)");

    private static final Pattern FILLER =
            Pattern.compile("\\b(?:retention|ret|linear|value|values|mean|average|avg|median"
                    + "|on|of|the|de|column|phase|n|alkanes?|based|lee|fames?)\\b");
    private static final Pattern FIRST = Pattern.compile("(?:1|1 ?d|d1|1st|first)?(?: ?dim\\w*)?(?: 1)?(?<=.)");
    private static final Pattern SECOND = Pattern.compile("(?:2|2 ?d|d2|2nd|second)?(?: ?dim\\w*)?(?: 2)?(?<=.)");

    /** What stands around a phase in a heading such as "RI (DB-5)" or "DB-5 Kovats index". */
    private static final Pattern AROUND_PHASE = Pattern.compile("(?i)^(?:(?:retention[ _]?)?(?:" + INDEX
            + ")[ _(\\[]+(?:on )?)+|[ _(\\[]+(?:retention[ _]?)?(?:" + INDEX + ")[)\\]]?$|[)\\]]$");

    /** Empty for a heading that is not that of an index. A phase's name alone is one. */
    static Optional<IndexHeading> of(String heading) {
        String words = IndexScale.words(Normalizer.normalize(heading, Normalizer.Form.NFKC));
        Matcher index = INDEX_WORD.matcher(words);
        boolean otherScale = IndexScale.isOther(heading) || words.matches(".*\\b(?:lee(?:ri|index)|rilee)\\b.*");
        boolean isPhase = Phases.family(heading).isPresent();
        if (!index.find() && !isPhase && !words.equals("lee")
                || OTHER_QUANTITY.matcher(words).find()) {
            return Optional.empty();
        }
        String qualifiers = index.replaceAll(" $1 $2 ");
        String phase = AROUND_PHASE.matcher(heading).replaceAll("");
        // "DB" abbreviates "database", and starts the names of phases.
        String described = qualifiers.replaceAll("\\bdb ?(?=\\d|wax|ffap|xlb)", "");
        Kind kind = Stream.of(Kind.ESTIMATED, Kind.LITERATURE, Kind.MEASURED)
                .filter(known -> known.word.matcher(described).find())
                .findFirst()
                .orElse(Kind.UNQUALIFIED);
        if (isPhase || Phases.family(phase).isPresent()) {
            return Optional.of(new IndexHeading(Phases.family(phase).isPresent() ? phase : heading, kind, otherScale));
        }
        String rest = IndexScale.words(
                FILLER.matcher(kind.word.matcher(qualifiers).replaceAll("")).replaceAll(""));
        return Optional.of(new IndexHeading(named(rest, phase), kind, otherScale));
    }

    /**
     * The same for a field of a record. There a bare "index" is the record's number, and a phase's name may be part of
     * another property's, as in "polar surface area".
     */
    static Optional<IndexHeading> ofField(String label) {
        String words = IndexScale.words(label);
        boolean named = words.matches(".*\\b(?:ret|kov|lee).*")
                || INDEX_WORD.matcher(words.replaceAll("\\bind\\w+", "")).find();
        return named ? of(label) : Optional.empty();
    }

    /** Empty if the heading leaves the phase to the row or the record. */
    Optional<IndexPhase> phase(LibraryBuilder library) {
        return phase.isEmpty() ? Optional.empty() : Optional.of(library.phase(phase));
    }

    /** An index under this heading, which may mark it as an estimate. */
    StatedIndex qualified(StatedIndex index) {
        return kind == Kind.ESTIMATED ? new StatedIndex(index.phase(), index.value(), index.deviation(), true) : index;
    }

    /** The user's column, or a phase that is not in the catalogue but is named like one, with a number. */
    private static String named(String otherWords, String asWritten) {
        boolean second = otherWords.contains("2") || otherWords.contains("second");
        if ((second ? SECOND : FIRST).matcher(otherWords).matches()) {
            return (second ? IndexPhase.SECOND : IndexPhase.FIRST).name();
        }
        if (Phases.family(otherWords).isPresent()) {
            return otherWords;
        }
        return otherWords.matches("\\p{L}+ ?\\p{L}*(?!(?:19|20)\\d\\d)\\d.*") ? asWritten : "";
    }
}
