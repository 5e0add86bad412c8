package org.isovol.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A member of a straight-chain series, recognised by its name.
 *
 * @param carbons in its chain; for an ester, in the acid's
 */
public record Homologue(Series series, int carbons) {
    /** Compounds that differ only in the length of their chain. */
    public enum Series {
        ALKANE("n-alkanes", "(?:n )?%sane"),
        METHYL_ESTER("fatty acid methyl esters", "methyl (?:n )?%sanoate", "(?:n )?%sanoic acid methyl ester"),
        ETHYL_ESTER("fatty acid ethyl esters", "ethyl (?:n )?%sanoate", "(?:n )?%sanoic acid ethyl ester"),
        ALKENE("1-alkenes", "1 %sene", "%s 1 ene"),
        ALCOHOL("1-alkanols", "(?:1|n) %sanol(?: 1)?", "%san 1 ol"),
        ALDEHYDE("alkanals", "(?:n )?%sanal"),
        KETONE("2-alkanones", "2 %sanone", "%san 2 one"),
        ACID("fatty acids", "(?:n )?%sanoic acid"),
        SILYL_ESTER(
                "silylated fatty acids", "(?:n )?%sanoic acid (?:1? ?tms(?: derivative| ester)?|trimethylsilyl ester)"),
        ACETATE("alkyl acetates", "(?:n )?%syl acetate", "acetic acid %syl ester"),
        ALKYLBENZENE("n-alkylbenzenes", "(?:n )?%syl ?benzene", "benzene %syl"),
        ALKYLCYCLOHEXANE("n-alkylcyclohexanes", "(?:n )?%syl ?cyclohexane", "cyclohexane %syl");

        private final String plural;
        private final List<Pattern> names;

        Series(String plural, String... names) {
            this.plural = plural;
            this.names = Stream.of(names)
                    .map(name -> Pattern.compile(name.replace("%s", "([a-z]+)")))
                    .toList();
        }

        /** Whether laboratories run it as a ladder. */
        public boolean isMarker() {
            return this == ALKANE || this == METHYL_ESTER;
        }

        /** What its members are called together. */
        public String plural() {
            return plural;
        }
    }

    private static final int LONGEST_NAME = 80;
    private static final Map<String, Integer> STEMS = stems();

    /** "C14", "n-C14", "C14H30", "Alkane C14". */
    private static final Pattern ALKANE_CODE =
            Pattern.compile("(?:(?:n )?alkane )?(?:n ?)?c ?(\\d{1,3})(?:h(\\d+))?(?: (?:n )?alkane)?");

    /** "FAME_16", "FAME C16", "C16:0", "C16:0 methyl ester". */
    private static final Pattern ESTER_CODE = Pattern.compile("(?:fame ?c?(\\d{1,2})(?::0)?)"
            + "|(?:c(\\d{1,2})(?::0)? (?:fame|me|methyl ester))|(?:(?:me )?c(\\d{1,2}):0)");

    /** "C9 (Nonane)", "Nonane (C9)", "Methyl palmitate (C16:0)". */
    private static final Pattern CODE_BESIDE =
            Pattern.compile("^(?:n ?)?c ?\\d{1,3}(?::0)? | (?:n ?)?c ?\\d{1,3}(?::0)?$");

    private static final Map<String, String> TRIVIAL = Map.of(
            "capro",
            "hexano",
            "capryl",
            "octano",
            "capr",
            "decano",
            "laur",
            "dodecano",
            "myrist",
            "tetradecano",
            "palmit",
            "hexadecano",
            "stear",
            "octadecano",
            "arachid",
            "eicosano",
            "behen",
            "docosano",
            "lignocer",
            "tetracosano");
    private static final Pattern TRIVIAL_STEM =
            Pattern.compile("\\b(" + String.join("|", TRIVIAL.keySet()) + ")(?=ate\\b|ic acid)");

    /** Nothing for a branched, unsaturated or substituted compound. */
    public static Optional<Homologue> named(String name) {
        if (name.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String words = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}:]+", " ")
                .strip();
        String systematic = TRIVIAL_STEM.matcher(words).replaceFirst(stem -> TRIVIAL.get(stem.group(1)));
        return coded(words)
                .or(() -> spelled(CODE_BESIDE.matcher(systematic).replaceFirst("")))
                .filter(member -> member.carbons >= 1 && member.carbons <= ReferenceIndex.MAX / Units.CARBON);
    }

    private static Optional<Homologue> coded(String words) {
        Matcher alkane = ALKANE_CODE.matcher(words);
        if (alkane.matches()) {
            int carbons = Integer.parseInt(alkane.group(1));
            return Optional.of(new Homologue(Series.ALKANE, carbons))
                    .filter(member ->
                            alkane.group(2) == null || alkane.group(2).equals(String.valueOf(2 * carbons + 2)));
        }
        Matcher ester = ESTER_CODE.matcher(words);
        return ester.matches()
                ? Optional.of(new Homologue(Series.METHYL_ESTER, Integer.parseInt(ester.replaceFirst("$1$2$3"))))
                : Optional.empty();
    }

    private static Optional<Homologue> spelled(String words) {
        for (Series series : Series.values()) {
            for (Pattern pattern : series.names) {
                Matcher name = pattern.matcher(words);
                if (name.matches() && STEMS.containsKey(name.group(1))) {
                    return Optional.of(new Homologue(series, STEMS.get(name.group(1))));
                }
            }
        }
        return Optional.empty();
    }

    private static Map<String, Integer> stems() {
        List<String> first = List.of("meth", "eth", "prop", "but", "pent", "hex", "hept", "oct", "non", "dec", "undec");
        List<String> ones = List.of("", "hen", "do", "tri", "tetra", "penta", "hexa", "hepta", "octa", "nona");
        List<String> tens = List.of(
                "dec", "cos", "triacont", "tetracont", "pentacont", "hexacont", "heptacont", "octacont", "nonacont");
        Map<String, Integer> stems =
                new HashMap<>(Map.of("eicos", 20, "icos", 20, "heneicos", 21, "henicos", 21, "hect", 100));
        for (int n = 1; n < 10 * (tens.size() + 1); n++) {
            stems.put(n <= first.size() ? first.get(n - 1) : ones.get(n % 10) + tens.get(n / 10 - 1), n);
        }
        return Map.copyOf(stems);
    }
}
