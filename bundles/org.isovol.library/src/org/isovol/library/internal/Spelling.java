package org.isovol.library.internal;

import java.text.Normalizer;
import java.util.List;

/** Undoes what code pages, databases and typists do to the characters of a name. */
public final class Spelling {
    static final String GREEK = "alpha|beta|gamma|delta|epsilon|tau|omega|psi";

    /** Each letter, its UTF-8 bytes read as Windows-1252, its capital, and what other code pages leave of it. */
    private static final List<Rule> LETTERS = List.of(
            Rule.literal("Â", ""),
            Rule.literal("ÃŸ", "beta"),
            Rule.of("", "Î±|[αΑ\u0251]|(?<![a-z]{2})à(?![a-z])", "alpha"),
            Rule.of("", "Î²|[βΒßẞ]|(?<![a-z]{2})á(?![a-z])", "beta"),
            Rule.of("", "Î³|[γΓ]|(?<![a-z]{2})ç(?![a-z])", "gamma"),
            Rule.of("", "Î´|[δΔ∆]|(?<![a-z]{2})ë(?![a-z])", "delta"),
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

    /** Whether a name has the "a" or "ß" that Windows writes for a Greek letter. */
    static boolean showsWindowsLetters(String name) {
        return name.startsWith("a-") || name.contains("ß-");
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
