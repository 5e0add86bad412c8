package org.isovol.model.names;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.model.cache.RecentCache;

/**
 * A compound's name, repaired and taken apart. Library look-up, structures and homologous series all start from it.
 *
 * @param whole the name without title, remarks and label
 * @param parent the same without derivative and variant, and with shorthand written out
 * @param variant which of the compound's peaks it names, such as "2" or "minor"; empty for the only or the main one
 * @param synonyms the other names that its title lists
 */
public record Name(
        String whole,
        String parent,
        Optional<Derivative> derivative,
        IsotopeLabel label,
        String variant,
        List<String> synonyms) {
    /** In characters. Longer text is not taken apart. */
    public static final int LONGEST = 500;

    /** Each name of a run is read many times, by the libraries, the structures and the fit. */
    private static final RecentCache<String, Name> RECENT = new RecentCache<>(40_000);

    /** The most endings that are split off: enough for an oxime, two kinds of group, a variant and a remark. */
    private static final int MOST_ENDINGS = 6;

    private static final int MOST_SYNONYMS = 10;
    private static final Pattern SILICON = Pattern.compile("(?i)sil[ayo]|tms|tbdms");
    private static final Pattern CHAIN = Pattern.compile("(?i)(?:n-)?([a-z]+)(?:ane|ene|anol|anoic acid)");

    /** A name with another beside it, in brackets or after a dash. */
    public record Pair(String main, String other) {}

    public Name {
        synonyms = List.copyOf(synonyms);
    }

    /** Reads a name as an export or a library writes it. */
    public static Name of(String written) {
        return written.length() > LONGEST ? read(written) : RECENT.get(written, () -> read(written));
    }

    private static Name read(String written) {
        String title = written.length() > LONGEST * MOST_SYNONYMS
                ? written
                : Spelling.withoutMarkup(Spelling.letters(written.strip()));
        String own = title.length() > LONGEST && !title.contains("$$") ? title : LibraryTitles.name(title);
        if (own.length() > LONGEST) {
            return new Name(own, own, Optional.empty(), IsotopeLabel.NONE, "", List.of());
        }
        IsotopeLabel.Split plain = IsotopeLabel.split(Remarks.without(own));
        String whole =
                WordOrder.usual(plain.label().equals(IsotopeLabel.NONE) ? plain.name() : Remarks.without(plain.name()));
        List<String> synonyms = LibraryTitles.synonyms(title);
        return new Name(
                        whole,
                        whole,
                        Optional.empty(),
                        plain.label(),
                        "",
                        synonyms.subList(0, Math.min(MOST_SYNONYMS, synonyms.size())))
                .split(MOST_ENDINGS);
    }

    /**
     * Splits derivatives and variants off the end of the parent, in any order, until it is a shorthand code or has no
     * such ending.
     */
    private Name split(int most) {
        Optional<String> expanded = Shorthand.expanded(parent, derivative.isPresent());
        if (expanded.isPresent()) {
            return new Name(
                    parent.equals(whole) ? expanded.get() : whole,
                    expanded.get(),
                    derivative,
                    label,
                    variant,
                    synonyms);
        }
        if (most == 0) {
            return this;
        }
        return Derivative.split(parent)
                .map(found -> with(
                        found.parent(),
                        Optional.of(derivative.map(found.derivative()::and).orElse(found.derivative())),
                        variant))
                .or(() -> PeakVariant.split(parent)
                        .map(found -> with(found.name(), derivative, isAnyIsomer() ? variant : found.tag())))
                .map(shorter -> shorter.split(most - 1))
                .orElse(this);
    }

    private Name with(String rest, Optional<Derivative> made, String peak) {
        return new Name(whole, WordOrder.usual(Remarks.without(rest)), made, label, peak, synonyms);
    }

    /**
     * Whether it means an unspecified isomer of the compound named. A straight chain gives one peak only, so "Dodecane
     * isomer 2" is such a name too.
     */
    public boolean isAnyIsomer() {
        if (variant.isEmpty() || PeakVariant.ANY.equals(variant)) {
            return !variant.isEmpty();
        }
        Matcher chain = CHAIN.matcher(parent);
        return whole.toLowerCase(Locale.ROOT).contains("isomer")
                && chain.matches()
                && Numerals.carbons(chain.group(1).toLowerCase(Locale.ROOT)).isPresent();
    }

    /** The two names of "Eucalyptol (1,8-cineole)". Empty where the second is a qualifier, as in "Thymol (dimer)". */
    public Optional<Pair> pair() {
        return Remarks.aside(parent)
                .filter(aside -> !aside.continuesName() && !aside.changesCompound())
                .map(aside -> new Pair(aside.name(), aside.text()));
    }

    /** The same derivative and label of another parent. */
    public Name withParent(String other) {
        Name read = of(other);
        return new Name(
                derivative.isPresent() ? whole : read.whole,
                read.parent,
                derivative.or(read::derivative),
                label.equals(IsotopeLabel.NONE) ? read.label : label,
                variant.isEmpty() ? read.variant : variant,
                List.of());
    }

    public Name withoutVariant() {
        return new Name(whole, parent, derivative, label, "", synonyms);
    }

    public Name withLabel(IsotopeLabel other) {
        return new Name(whole, parent, derivative, other, variant, synonyms);
    }

    /**
     * Whether the two names agree in derivatisation and in deuterium labelling. Libraries give derivatives and labelled
     * forms their parent's CAS number and InChIKey, so equal numbers do not show this. A systematic silyl name agrees
     * with any count of silyl groups.
     */
    public boolean isSameFormAs(Name other) {
        boolean silicon = hasSilicon();
        boolean systematic =
                silicon && Stream.of(this, other).anyMatch(name -> name.tag().isEmpty());
        return label.deuterium() > 0 == other.label.deuterium() > 0
                && silicon == other.hasSilicon()
                && (systematic || tag().equals(other.tag()));
    }

    private boolean hasSilicon() {
        return derivative.filter(Derivative::silylates).isPresent()
                || SILICON.matcher(parent).find();
    }

    /**
     * The derivative's groups and counts as text; empty if the name gives their positions, or if the parent has silicon
     * itself.
     */
    private String tag() {
        return derivative
                .filter(made -> !made.placed() && !SILICON.matcher(parent).find())
                .map(Derivative::tag)
                .orElse("");
    }
}
