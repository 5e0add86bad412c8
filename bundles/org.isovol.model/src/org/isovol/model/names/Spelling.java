package org.isovol.model.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Undoes what code pages, databases and typists do to the characters of a name. */
public final class Spelling {
    /** The Greek letters that names use, spelled out and separated by bars. */
    public static final String GREEK = "alpha|beta|gamma|delta|epsilon|tau|omega|psi";

    private static final String SYMBOLS = "αβγδετωψ";
    private static final Pattern SPELLED =
            Pattern.compile("(?i)(?<![a-z])((?<=\\d)[a-d])?(" + GREEK + ")(?=[-,)\\]>']|\\d+-|$)");

    /** A format for the pattern of an accented letter that stands alone, and so in place of a Greek one. */
    private static final String LONE = "(?:(?<![a-z])|(?<=\\d[a-d]))[%s](?=[-,)])";

    /**
     * Restores Greek letters and punctuation. The first rules list what becomes of a letter when a Chinese, Japanese,
     * Korean, Greek or DOS code page is read as Windows-1252, or UTF-8 as a Macintosh, DOS or Cyrillic one. An "á" is α
     * from the Greek code page but β from DOS, so it becomes "?", an unknown letter.
     */
    private static final List<RewriteRule> MISREAD_LETTERS = List.of(
            RewriteRule.of("", "Œ±|╬▒|О±|¦Á|ƒ¿|¥á|[Α\u0251]|" + LONE.formatted("à"), "α"),
            RewriteRule.of("", "Œ≤|╬▓|ОІ|¦Â|ƒÀ|¥â|[Βßẞϐ]|" + LONE.formatted("â"), "β"),
            RewriteRule.of("", "Œ≥|╬│|Оі|¦Ã|ƒÁ|¥ã|[Γ\u0263]|" + LONE.formatted("çã"), "γ"),
            RewriteRule.of("", "Œ¥|╬┤|Оґ|¦Ä|ƒÂ|¥ä|" + LONE.formatted("ëä"), "δ"),
            RewriteRule.literal("∆", "Δ"),
            RewriteRule.of("á", LONE.formatted("á"), "?"),
            RewriteRule.literal("Â", ""),
            RewriteRule.of("(ñ)", "\\(ñ\\)", "(±)"),
            RewriteRule.of("", "[\\p{Pd}\u2212]", "-"),
            RewriteRule.of("", "[′’‘´]", "'"),
            RewriteRule.of("", "[″”]", "''"),
            RewriteRule.of("\uFFFD", "\uFFFD+", "?"),
            RewriteRule.of("", "[\u00AD\u200B\uFEFF]", ""),
            RewriteRule.of("", "\\p{Z}", " "),
            RewriteRule.of("", "[®™]", ""),
            RewriteRule.of("", name -> Normalizer.normalize(name, Normalizer.Form.NFKC)));

    private static final List<RewriteRule> SPELLED_OUT = List.of(
            RewriteRule.literal("α", "alpha"),
            RewriteRule.literal("β", "beta"),
            RewriteRule.literal("γ", "gamma"),
            RewriteRule.of("δ|Δ", "[δΔ]", "delta"),
            RewriteRule.of("ε|Ε", "[εΕ]", "epsilon"),
            RewriteRule.of("τ|Τ", "[τΤ]", "tau"),
            RewriteRule.of("ω|Ω", "[ωΩ]", "omega"),
            RewriteRule.of("ψ|Ψ", "[ψΨ]", "psi"));

    /** HTML with its raised footnote letters, LaTeX and Markdown. The asterisks of "(R*,S*)" are no markup. */
    private static final List<RewriteRule> MARKUP = List.of(
            RewriteRule.of("</", "(?i)<sup>[a-h](?:, ?[a-h])*</sup>$|</?(?:i|b|em|sub|sup)>", ""),
            RewriteRule.of("\\", "\\\\(?:textit|textbf|emph)\\{([^{}]*)}", "$1"),
            RewriteRule.of("\\", "\\$\\\\(" + GREEK + ")\\$", "$1"),
            RewriteRule.of("*|_", "(?<![^-(, ])([*_])([A-Za-z]{1,5})\\1(?=[-),])", "$2"));

    private static final List<RewriteRule> ESCAPED = List.of(RewriteRule.of("&#|<U+|\\u|_x", Encodings::unescaped));

    private static final String ALONE = "(?i)(?<![^-, ])";
    private static final String LOCANT = "(?=-|,(?:[abg]|\\d+)[-,])";

    /** How databases write Greek letters and ± in ASCII, and stray white space. */
    private static final List<RewriteRule> ASCII_FORMS = List.of(
            RewriteRule.of(".", "(?i)\\.(" + GREEK + ")\\.", "$1"),
            RewriteRule.literal(".alfa.", "alpha"),
            RewriteRule.literal(".+/-.", "±"),
            RewriteRule.literal(".+-.", "±"),
            RewriteRule.of("&", "(?i)&(" + GREEK + ");", "$1"),
            RewriteRule.of("«", "(?i)«(" + GREEK + ")»", "$1"),
            RewriteRule.of("??-", "\\?+(?=-)", "?"),
            RewriteRule.literal("`", "'"),
            RewriteRule.of("  |\t|\n|\r", "\\s+", " "));

    /** A Latin letter that stands alone for a Greek one. D, E and T have other meanings before most stems. */
    private static final List<RewriteRule> LATIN = List.of(
            RewriteRule.of("", ALONE + "(?:a|alfa)" + LOCANT, "alpha"),
            RewriteRule.of("", ALONE + "(?:b|ss)" + LOCANT, "beta"),
            RewriteRule.of("", ALONE + "[gy]" + LOCANT, "gamma"),
            RewriteRule.of(
                    "",
                    ALONE + "d(?=-(?:cadin|elemen|(?:\\d-)?caren|terpineol|selinen|guaien|amorphen|tocopherol"
                            + "|damascon|hch|bhc|[a-z]+lacton|\\d-(?:thc|tetrahydrocann)))",
                    "delta"),
            RewriteRule.of("", ALONE + "e(?=-(?:caprolact|muurolen|cadinen))", "epsilon"),
            RewriteRule.of("", ALONE + "t(?=-(?:cadinol|muurolol))", "tau"));

    private Spelling() {}

    /** The name with its Greek letters spelled out, however they were written, and with plain hyphens and primes. */
    public static String repaired(String name) {
        return latin(letters(name.strip()));
    }

    /** The name for a reader: with Greek letters as symbols, and without the codes of a library's title. */
    public static String shown(String name) {
        String title = RewriteRule.apply(ASCII_FORMS, decoded(name.strip()));
        String shown = withSymbols(latin(LibraryTitles.name(title)));
        return shown.isEmpty() ? name : shown;
    }

    /** With α for "alpha" wherever that is a locant. */
    private static String withSymbols(String name) {
        List<String> letters = List.of(GREEK.split("\\|"));
        return SPELLED.matcher(name)
                .replaceAll(word ->
                        "$1" + SYMBOLS.charAt(letters.indexOf(word.group(2).toLowerCase(Locale.ROOT))));
    }

    /**
     * A repair for the lost Greek letters that the other names of a file reveal. Windows has substitutes for α, β, δ, ε
     * and τ but not for γ, so in a file that has "a-" or "ß-", a "?-" was "γ-".
     */
    public static UnaryOperator<String> among(List<String> names) {
        Predicate<String> shown = letter -> names.stream().anyMatch(name -> name.startsWith(letter + "-"));
        List<RewriteRule> rules = new ArrayList<>();
        if (shown.test("a") || shown.test("ß")) {
            rules.add(RewriteRule.of("?", "(?<![^-, ])\\?(?=-)", "γ"));
        }
        boolean dos = Stream.of("à", "ç", "ë").anyMatch(shown);
        if (dos != Stream.of("â", "ã", "ä").anyMatch(shown)) {
            rules.add(RewriteRule.of("á", LONE.formatted("á"), dos ? "β" : "α"));
        }
        return name -> RewriteRule.apply(rules, name);
    }

    /** With Greek letters spelled out, and with ordinary hyphens, primes, digits and spaces. */
    static String letters(String written) {
        return RewriteRule.apply(ASCII_FORMS, RewriteRule.apply(SPELLED_OUT, decoded(written)));
    }

    /** Without HTML's tags for italics, bold type, subscripts and superscripts. */
    static String withoutMarkup(String name) {
        return RewriteRule.apply(MARKUP, name);
    }

    /** With the characters that escapes and wrong code pages stand for. */
    private static String decoded(String written) {
        String name = RewriteRule.apply(ESCAPED, written);
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                return RewriteRule.apply(MISREAD_LETTERS, Encodings.reread(name));
            }
        }
        return name;
    }

    /** With the Greek letters for which a Latin one stands. */
    static String latin(String name) {
        return hasLoneLetter(name, "abgydetABGYDET", "-,")
                        || name.contains("lfa")
                        || name.regionMatches(true, 0, "ss-", 0, 3)
                ? RewriteRule.apply(LATIN, name)
                : name;
    }

    /** Whether one of the letters stands alone: not after another letter, and at the end or before one of the marks. */
    static boolean hasLoneLetter(String name, String letters, String marks) {
        for (int i = 0; i < name.length(); i++) {
            if ((i == 0 || name.charAt(i - 1) < 'A')
                    && (i + 1 == name.length() || name.charAt(i + 1) < 'A' && marks.indexOf(name.charAt(i + 1)) >= 0)
                    && letters.indexOf(name.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** In lower case, with round brackets, and with a hyphen for each space between two words. */
    static String folded(String name) {
        String text = Normalizer.normalize(name, Normalizer.Form.NFKD).strip();
        StringBuilder out = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = fold(text.charAt(i));
            if (c <= ' ' || c == '_') {
                gap = true;
            } else if (c <= '~' || Character.getType(c) != Character.NON_SPACING_MARK) {
                if (gap
                        && !out.isEmpty()
                        && "-,(<".indexOf(out.charAt(out.length() - 1)) < 0
                        && "-,)>".indexOf(c) < 0) {
                    out.append('-');
                }
                out.append(c);
                gap = false;
            }
        }
        return latin(out.toString());
    }

    private static char fold(char c) {
        return switch (c) {
            case '[', '{' -> '(';
            case ']', '}' -> ')';
            case 'ı' -> 'i';
            default -> Character.toLowerCase(c);
        };
    }
}
