package org.isovol.io.internal.libraries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.library.IndexPhase;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.PhaseFamily;
import org.isovol.library.ReferenceLibrary;
import org.isovol.model.Faults;
import org.isovol.model.Homologue;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.model.math.Statistics;

/**
 * Leaves out the values that cannot be n-alkane indices on their phase, though no label says so. The values of one
 * phase stand or fall together, on the evidence of the compounds whose indices are known.
 */
final class ScaleCheck {
    /** In index units: more than laboratories and oven programs differ by, and less than phases and scales do. */
    private static final double FAR = 100;

    /** The most by which a polar phase raises an index. */
    private static final double LARGEST_POLAR_SHIFT = 1500;

    /** No phase lowers an index to this share of its non-polar value. A Lee index is a sixth of it. */
    private static final double IMPOSSIBLE_SHARE = 0.5;

    private static final int FEWEST_COMPARED = 5;
    private static final double LEAST_SHARE_FAR = 0.8;
    private static final int FEWEST_ESTERS = 3;

    private final ReferenceLibrary library;
    private final Map<IndexPhase, List<Comparison>> compared = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    /**
     * A value beside what is known of its compound.
     *
     * @param known the built-in value on its family, or else on a non-polar phase
     */
    private record Comparison(String name, LibraryValue value, double known, boolean sameFamily) {
        boolean isFar() {
            double shift = value.index() - known;
            return shift < -FAR || shift > (sameFamily ? FAR : LARGEST_POLAR_SHIFT);
        }

        boolean isImpossible() {
            return !sameFamily || known < IndexScale.LARGEST_LEE_INDEX / IMPOSSIBLE_SHARE
                    ? value.index() < IMPOSSIBLE_SHARE * known
                    : value.index() < IndexScale.LARGEST_LEE_INDEX;
        }
    }

    private ScaleCheck(ReferenceLibrary library) {
        this.library = library;
        // The built-in library is small and the other may be huge, so the former's compounds are looked up.
        for (LibraryEntry known : ReferenceLibrary.builtIn().entries()) {
            for (LibraryEntry entry : library.find(known.compound())) {
                entry.values()
                        .forEach(value -> compare(entry.name(), value, known)
                                .ifPresent(compared.computeIfAbsent(value.phase(), phase -> new ArrayList<>())::add));
            }
        }
    }

    private static Optional<Comparison> compare(String name, LibraryValue value, LibraryEntry known) {
        Set<PhaseFamily> nonPolar = Set.of(PhaseFamily.DIMETHYL, PhaseFamily.PHENYL_5);
        Set<PhaseFamily> alike = value.phase()
                .family()
                .map(family -> nonPolar.contains(family) ? nonPolar : Set.of(family))
                .orElse(Set.of());
        return index(known, alike)
                .map(index -> new Comparison(name, value, index, true))
                .or(() -> index(known, nonPolar).map(index -> new Comparison(name, value, index, false)));
    }

    private static Optional<Double> index(LibraryEntry known, Set<PhaseFamily> families) {
        return known.values().stream()
                .filter(value ->
                        value.phase().family().filter(families::contains).isPresent())
                .map(LibraryValue::index)
                .findFirst();
    }

    /** The library without such values, and with a note on each kind. */
    static ReferenceLibrary screened(ReferenceLibrary library) {
        ScaleCheck check = new ScaleCheck(library);
        List<LibraryEntry> entries = check.withoutOddPhases(check.withoutLeeIndices(check.withoutEsterScale()));
        return check.notes.isEmpty()
                ? library
                : ReferenceLibrary.of(
                        library.name(),
                        entries,
                        Stream.concat(library.notes().stream(), check.notes.stream())
                                .toList());
    }

    /** A phase is on the FAME scale if several methyl esters have 100 times their chain length as their index. */
    private List<LibraryEntry> withoutEsterScale() {
        Map<IndexPhase, Long> esters = library.entries().stream()
                .flatMap(entry -> entry.values().stream().filter(value -> isAtChainLength(entry.name(), value.index())))
                .collect(Collectors.groupingBy(LibraryValue::phase, Collectors.counting()));
        return without(
                library.entries(),
                (entry, value) -> esters.getOrDefault(value.phase(), 0L) >= FEWEST_ESTERS,
                "not on the n-alkane scale but on that of the FAMEs, which have 100 times their chain length");
    }

    private static boolean isAtChainLength(String compound, double index) {
        long carbons = Math.round(index / Units.CARBON);
        return Math.abs(index - carbons * Units.CARBON) < 1
                && Homologue.Series.METHYL_ESTER.carbonsOf(compound).equals(Optional.of((int) carbons));
    }

    /** Where most of a phase's small values are impossible, the others are taken for Lee indices too. */
    private List<LibraryEntry> withoutLeeIndices(List<LibraryEntry> entries) {
        Set<LibraryValue> impossible = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<IndexPhase, Integer> lead = new HashMap<>();
        compared.values().stream().flatMap(List::stream).forEach(comparison -> {
            if (comparison.isImpossible()) {
                impossible.add(comparison.value());
            } else if (comparison.value().index() < IndexScale.LARGEST_LEE_INDEX && !comparison.isFar()) {
                lead.merge(comparison.value().phase(), -1, Integer::sum);
            }
        });
        entries.forEach(entry -> entry.values().stream()
                .filter(value -> IndexScale.isTooSmall(entry.name(), value.index()))
                .forEach(impossible::add));
        impossible.forEach(value -> lead.merge(value.phase(), 1, Integer::sum));
        return without(
                entries,
                (entry, value) -> impossible.contains(value)
                        || value.index() < IndexScale.LARGEST_LEE_INDEX && lead.getOrDefault(value.phase(), 0) > 1,
                "far too small for the n-alkane scale (decane has 1000), as Lee indices are");
    }

    private List<LibraryEntry> withoutOddPhases(List<LibraryEntry> entries) {
        List<LibraryEntry> kept = entries;
        for (IndexPhase phase : compared.keySet().stream()
                .sorted(Comparator.comparing(IndexPhase::name))
                .toList()) {
            // An n-alkane has its index on every phase, and so says nothing of the phase.
            List<Comparison> telling = compared.get(phase).stream()
                    .filter(one -> !one.isImpossible()
                            && Homologue.Series.ALKANE.carbonsOf(one.name()).isEmpty())
                    .toList();
            List<Comparison> far = telling.stream().filter(Comparison::isFar).toList();
            if (telling.stream().map(Comparison::name).distinct().count() >= FEWEST_COMPARED
                    && far.size() >= LEAST_SHARE_FAR * telling.size()) {
                double shift = Statistics.median(
                        far.stream().mapToDouble(one -> one.value().index() - one.known()));
                kept = without(
                        kept,
                        (entry, value) -> value.phase().equals(phase),
                        "on another scale or phase than stated (" + phase.label() + "): the compounds that the built-in"
                                + " library has too lie " + Numbers.fixed(Math.abs(shift), 0) + " units "
                                + (shift < 0 ? "lower" : "higher") + " than there");
            }
        }
        return kept;
    }

    private List<LibraryEntry> without(
            List<LibraryEntry> entries, BiPredicate<LibraryEntry, LibraryValue> wrong, String why) {
        List<String> examples = entries.stream()
                .flatMap(entry -> entry.values().stream()
                        .filter(value -> wrong.test(entry, value))
                        .map(value -> Numbers.plain(value.index()) + " for " + Faults.quote(entry.name())))
                .toList();
        if (examples.isEmpty()) {
            return entries;
        }
        notes.add("Library " + library.name() + ": " + Numbers.count(examples.size(), "value") + " (such as "
                + examples.getFirst() + ")" + (examples.size() == 1 ? " is" : " are") + " left out as " + why + ".");
        return entries.stream()
                .map(entry -> entry.withValues(entry.values().stream()
                        .filter(value -> !wrong.test(entry, value))
                        .toList()))
                .filter(entry -> !entry.values().isEmpty() || entry.spectrum().isPresent())
                .toList();
    }
}
