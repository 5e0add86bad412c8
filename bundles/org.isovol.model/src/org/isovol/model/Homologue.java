package org.isovol.model;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.model.cache.RecentCache;
import org.isovol.model.names.IsotopeLabel;
import org.isovol.model.names.Name;
import org.isovol.model.names.Numerals;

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

        /** The carbon number of the member with this name; empty for any other compound. */
        public Optional<Integer> carbonsOf(String name) {
            return named(name).filter(member -> member.series == this).map(Homologue::carbons);
        }

        /** What its members are called together. */
        public String plural() {
            return plural;
        }
    }

    private static final int LONGEST_NAME = 80;
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}:]+");

    /** A chain code before or after the name, as in "C9 (Nonane)" or "Methyl palmitate (C16:0)". */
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

    /** The libraries and every fit ask for each name of a run. */
    private static final RecentCache<String, Optional<Homologue>> RECENT = new RecentCache<>(40_000);

    /** The homologue with this name; empty for a branched, substituted or labelled compound, or any other. */
    public static Optional<Homologue> named(String written) {
        return written.length() > Name.LONGEST ? read(written) : RECENT.get(written, () -> read(written));
    }

    private static Optional<Homologue> read(String written) {
        Name name = Name.of(written);
        if (!name.label().equals(IsotopeLabel.NONE) || name.isAnyIsomer()) {
            return Optional.empty();
        }
        String words = PUNCTUATION
                .matcher((name.derivative().isPresent() ? name.whole() : name.parent()).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
        if (words.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String systematic = TRIVIAL_STEM.matcher(words).replaceFirst(stem -> TRIVIAL.get(stem.group(1)));
        return spelled(CODE_BESIDE.matcher(systematic).replaceFirst(""))
                .filter(member -> member.carbons <= ReferenceIndex.MAX / Units.CARBON);
    }

    private static Optional<Homologue> spelled(String words) {
        for (Series series : Series.values()) {
            for (Pattern pattern : series.names) {
                Matcher name = pattern.matcher(words);
                Optional<Integer> carbons = name.matches() ? Numerals.carbons(name.group(1)) : Optional.empty();
                if (carbons.isPresent()) {
                    return Optional.of(new Homologue(series, carbons.get()));
                }
            }
        }
        return Optional.empty();
    }
}
