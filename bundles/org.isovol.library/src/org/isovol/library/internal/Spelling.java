package org.isovol.library.internal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Undoes what code pages, databases and typists do to the characters of a name. */
public final class Spelling {
    static final String GREEK = "alpha|beta|gamma|delta|epsilon|tau|omega|psi";

    /** Where a single accented letter stands for a Greek one. */
    private static final String LONE = "(?<![a-z])[%s](?=[-,)])";

    /**
     * Each letter, and what is left of it when UTF-8 or a Chinese, Japanese, Korean, Greek or DOS code page is read as
     * Windows-1252. An "á" is α from the Greek code page but β from DOS, so by itself it is a lost letter.
     */
    private static final List<Rule> LETTERS = List.of(
            Rule.of("", "Î±|¦Á|ƒ¿|¥á|[αΑ\u0251]|" + LONE.formatted("à"), "alpha"),
            Rule.of("", "Î²|¦Â|ƒÀ|¥â|ÃŸ|[βΒßẞ]|" + LONE.formatted("â"), "beta"),
            Rule.of("", "Î³|¦Ã|ƒÁ|¥ã|[γΓ]|" + LONE.formatted("çã"), "gamma"),
            Rule.of("", "Î´|¦Ä|ƒÂ|¥ä|[δΔ∆]|" + LONE.formatted("ëä"), "delta"),
            Rule.of("á", LONE.formatted("á"), "?"),
            Rule.literal("Â", ""),
            Rule.of("", "Îµ|[εΕ]", "epsilon"),
            Rule.of("", "Ï„|[τΤ]", "tau"),
            Rule.of("", "Ï‰|[ωΩ]", "omega"),
            Rule.of("", "[ψΨ]", "psi"),
            Rule.of("(ñ)", "\\(ñ\\)", "(±)"),
            Rule.of("", "â€[“”]|[\\p{Pd}\u2212]", "-"),
            Rule.of("", "[′’‘´]", "'"),
            Rule.of("", "[″”]", "''"),
            Rule.of("\uFFFD", "\uFFFD+", "?"),
            Rule.of("", "[\u00AD\u200B\uFEFF]", ""),
            Rule.of("", "\\p{Z}", " "));

    private static final String ALONE = "(?i)(?<![^-, ])";
    private static final String LOCANT = "(?=-|,(?:[abg]|\\d+)[-,])";

    private static final List<Rule> MARKED = List.of(
            Rule.of(".", "(?i)\\.(" + GREEK + ")\\.", "$1"),
            Rule.literal(".alfa.", "alpha"),
            Rule.literal(".+/-.", "±"),
            Rule.literal(".+-.", "±"),
            Rule.of("&", "(?i)&(" + GREEK + ");", "$1"),
            Rule.of("«", "(?i)«(" + GREEK + ")»", "$1"));

    /** A Latin letter that stands alone for a Greek one. D, E and T have other meanings before most stems. */
    private static final List<Rule> LATIN = List.of(
            Rule.of("", ALONE + "(?:a|alfa)" + LOCANT, "alpha"),
            Rule.of("", ALONE + "(?:b|ss)" + LOCANT, "beta"),
            Rule.of("", ALONE + "[gy]" + LOCANT, "gamma"),
            Rule.of(
                    "",
                    ALONE + "d(?=-(?:cadin|elemen|(?:\\d-)?caren|terpineol|selinen|guaien|amorphen|tocopherol"
                            + "|damascon|hch|bhc|[a-z]+lacton))",
                    "delta"),
            Rule.of("", ALONE + "e(?=-(?:caprolact|muurolen|cadinen))", "epsilon"),
            Rule.of("", ALONE + "t(?=-(?:cadinol|muurolol))", "tau"));

    private Spelling() {}

    public static String repaired(String name) {
        return latin(letters(name.strip()));
    }

    /**
     * Puts back the letters that only the other names of a file can tell. Windows has stand-ins for α, β, δ, ε and τ,
     * so where it has written "a" or "ß", the letter that it saved as "?" is γ.
     */
    public static UnaryOperator<String> among(List<String> names) {
        Predicate<String> shown = letter -> names.stream().anyMatch(name -> name.startsWith(letter + "-"));
        List<Rule> rules = new ArrayList<>();
        if (shown.test("a") || shown.test("ß")) {
            rules.add(Rule.of("?", "(?<![^-, ])\\?(?=-)", "γ"));
        }
        boolean dos = Stream.of("à", "ç", "ë").anyMatch(shown);
        if (dos != Stream.of("â", "ã", "ä").anyMatch(shown)) {
            rules.add(Rule.of("á", LONE.formatted("á"), dos ? "β" : "α"));
        }
        return name -> Rule.apply(rules, name);
    }

    private static String letters(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                return Rule.apply(MARKED, Rule.apply(LETTERS, name));
            }
        }
        return Rule.apply(MARKED, name);
    }

    private static String latin(String name) {
        return hasLoneLetter(name, "abgydetABGYDET", "-,")
                        || name.contains("lfa")
                        || name.regionMatches(true, 0, "ss-", 0, 3)
                ? Rule.apply(LATIN, name)
                : name;
    }

    /** Whether one of some letters stands after no letter, and at the end or before one of some marks. */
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

    /** Repaired, in lower case, with round brackets, and with a hyphen for each space between two words. */
    static String folded(String name) {
        String text = Normalizer.normalize(letters(name), Normalizer.Form.NFKD).strip();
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
            case '`' -> '\'';
            case 'ı' -> 'i';
            default -> Character.toLowerCase(c);
        };
    }
}
