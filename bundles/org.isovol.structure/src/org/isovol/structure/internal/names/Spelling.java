package org.isovol.structure.internal.names;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what libraries, code pages and typists do to chemical names. */
final class Spelling {
    static final List<String> GREEK = List.of("alpha", "beta", "gamma", "delta", "epsilon");

    private static final String LETTER = "alpha|beta|gamma|delta|epsilon|tau";

    private static final String DESCRIPTOR =
            "\\d{0,2}[a-z]?'? ?(?:[RSEZ]{1,2}\\*?|" + LETTER + "|[ab?])(?![a-z])|\\+|-|\\+/?-|±|cis|trans";

    /** "(E)", "(2E,6Z)", "[1R-(1alpha,4beta)]", "(1S-endo)", "(+)", "E,E", "trans", "DL". */
    private static final String STEREO = "(?:\\((?i:" + DESCRIPTOR + ")(?:, ?(?i:" + DESCRIPTOR + "))*+(?:-\\w+)?\\)"
            + "|\\[\\d{0,2}[a-z]?[RS]\\*?-[^\\]]*+\\]|[EZ](?:,[EZ])*+|(?i:(?:all-)?(?:cis|trans)(?:,(?:cis|trans))*+"
            + "|endo|exo|meso|rac|rel|d,?l|[dl]))";

    private static final Pattern LEADING_STEREO = Pattern.compile("^(?:" + STEREO + "(?:-|(?<=\\)) ?))++");
    private static final Pattern TRAILING_STEREO =
            Pattern.compile("(?:, ?| (?=\\()|(?<=-)(?=\\[))((?:" + STEREO + "-?)++)$");

    /** Remarks that libraries append: "(CAS)", "$$ synonym", "(isomer 2)", "#1", "minor". */
    private static final Pattern REMARK =
            Pattern.compile("(?i) ?\\$\\$.*| ?\\((?:CAS|\\dCI(?:, ?\\dCI)*|natural|mix[^)]*)\\)"
                    + "|[ ,_]+\\(?(?:isomer ?(?:#? ?\\d{1,2}|I{1,3})?|# ?\\d{1,2}|major|minor|peak ?\\d)\\)?$");

    private static final Pattern SECOND_WORD =
            Pattern.compile("(?i)(?<=[a-z]{2})-(acid|ester|ether|alcohol|aldehyde|oxide"
                    + "|ketone)\\b|(?<=yl|ol)-([a-z]+ate)$|(?<=acid)-([a-z]+yl)|(?<=yl)(ester)$");

    /** A comma that ends the parent of an inverted name, rather than a locant. */
    private static final Pattern INVERSION = Pattern.compile(
            "(?:(?<=[a-z]{2}|[a-z]\\)|-)(?<!alpha|beta|gamma|delta|cis|trans|endo|exo|\\d[a-z]{2})),(?=\\S)");

    /** The Golm Metabolome Database puts its identifiers before a name, and "main" or "by-product" after it. */
    private static final Pattern GOLM =
            Pattern.compile("^M\\d{6}_A\\d{6}\\S*?_(?:ALK|FAME)_|(?<=\\)) [MB]P\\d?$|, n-(?= \\(|$)");

    private static final Pattern WORD = Pattern.compile("\\b(?:trans|cis|ortho|meta|para)\\b");
    private static final Pattern BETWEEN_LOCANTS = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern NO_PART = Pattern.compile("[^\\p{L}\\p{N};'?]");

    private Spelling() {}

    /** With Greek letters spelled out, ordinary hyphens and spaces, and no library remarks. */
    static String plain(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("[\\p{Pd}−]", "-")
                .replaceAll("[′’`]", "'")
                .replaceAll("[\\s\\p{Z}]+", " ")
                .replaceAll("</?(?:i|em|sub|sup)>", "")
                .replace("ß", "β")
                .replace(".+/-.", "±")
                .replaceAll("(?i)[.«]?\\balfa\\b[.»]?", "alpha")
                .replaceAll("(?i)[.«](" + LETTER + ")[.»]", "$1");
        for (int i = 0; i < GREEK.size(); i++) {
            text = text.replace(Character.toString('α' + i), GREEK.get(i));
            text = text.replace(Character.toString('Α' + i), GREEK.get(i));
        }
        text = GOLM.matcher(text).replaceAll("");
        text = REMARK.matcher(text.replace("τ", "tau").strip()).replaceAll("");
        text = text.replaceAll("(?<=\\S)- (?=\\S)(?![a-z]+ ester)| -(?=\\S)", "-")
                .replaceAll("(?<=\\d), (?=\\d)", ",");
        text = SECOND_WORD.matcher(text).replaceAll(" $1$2$3$4");
        return INVERSION.matcher(text).replaceAll(", ").strip();
    }

    /** With a stereo descriptor that follows the name moved before it. */
    static String stereoFirst(String name) {
        Matcher stereo = TRAILING_STEREO.matcher(name);
        return stereo.find() ? stereo.group(1).replaceFirst("-$", "") + "-" + name.substring(0, stereo.start()) : name;
    }

    static String withoutStereo(String name) {
        String rest = TRAILING_STEREO.matcher(name).replaceFirst("");
        return LEADING_STEREO.matcher(rest).replaceFirst("");
    }

    /** "Guaiacol, 4-ethyl-" as "4-ethyl-Guaiacol". */
    static String uninverted(String name) {
        String[] parts = name.split(", ");
        return parts.length == 2 && parts[1].endsWith("-") ? parts[1] + parts[0] : name;
    }

    /** With single Latin letters that stand in for Greek ones restored, as in "a-Pinene" and "g-Terpinene". */
    static String hellenised(String name) {
        return Pattern.compile("(?i)(?<![\\w\\[])([abcgyd])(?=-|,[ab\\d])")
                .matcher(name)
                .replaceAll(letter -> switch (letter.group(1).toLowerCase(Locale.ROOT)) {
                    case "a" -> "alpha";
                    case "b" -> "beta";
                    case "d" -> "delta";
                    default -> "gamma";
                });
    }

    /** Customary forms that a parser of systematic names refuses or misreads, as it needs them. */
    static String systematic(String name) {
        return name.replaceAll("(?i)^gamma-(\\w+?)a(?:no)?lactone$", "$1ano-4-lactone")
                .replaceAll("(?i)^delta-(\\w+?)a(?:no)?lactone$", "$1ano-5-lactone")
                .replaceAll("(?i)(?<![\\d'])([3-6])(?=[,-].*(?:aceto|propio)phenone$)", "$1'")
                .replaceAll("^(\\w+yl \\(.*yl\\)) (\\w+ate)$", "$1$2")
                .replaceAll("(?<=\\d)\\(H\\)", "H");
    }

    /** What is left of a name for looking it up: no case, spaces, hyphens or brackets. */
    static String key(String name) {
        String text = WORD.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(word -> switch (word.group()) {
                    case "trans" -> "e";
                    case "cis" -> "z";
                    default -> word.group().substring(0, 1);
                })
                .replace("sulph", "sulf");
        return NO_PART.matcher(BETWEEN_LOCANTS.matcher(text).replaceAll(";")).replaceAll("");
    }
}
