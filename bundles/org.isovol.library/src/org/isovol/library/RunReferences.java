package org.isovol.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.ReferenceIndex.Origin;
import org.isovol.model.Spectrum;
import org.isovol.model.Units;
import org.isovol.model.Words;

/**
 * Gives library values for one run under one method. It first settles the phase of each column, from the method or from
 * the run.
 */
final class RunReferences {
    /** An n-alkane's index is exact; this allows for the timing of its peak. */
    private static final double ALKANE_UNCERTAINTY = 3;

    /** Values without a phase that differ by more from the column's own, in the median, are from another phase. */
    private static final double OTHER_PHASE = 60;

    private static final double SURELY_OTHER_PHASE = 150;
    private static final int FEWEST_AT_ODDS = 5;
    private static final int FEWEST_ESTERS = 3;

    /** Many peaks share a modulation, and the order of their rows must not count. */
    private static final Comparator<Peak> IN_TIME = Comparator.comparingDouble(Peak::time1)
            .thenComparingDouble(peak -> peak.time2().orElse(0))
            .thenComparing(peak -> peak.compound().toString());

    private final LibraryChain chain;
    private final String fingerprint;
    private final UnaryOperator<String> greekLetters;
    private final Map<Compound, CompoundValues> known = new ConcurrentHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final ColumnPhase first;
    private final ColumnPhase second;
    private final boolean onlyEsters;

    /** The run must hold only what its source states. */
    RunReferences(LibraryChain chain, PeakList run, Method method) {
        this.chain = chain;
        fingerprint = LabLibrary.fingerprint(run);
        greekLetters = Names.among(
                run.peaks().stream().map(peak -> peak.compound().name()).toList());
        List<LibraryPeak> peaks = libraryPeaks(run);
        first = checkOwn(checkUnstated(first(ColumnPhase.stated(method, 1), peaks, run), peaks), peaks);
        second = run.isTwoDimensional() ? second(ColumnPhase.stated(method, 2), peaks) : ColumnPhase.stated(method, 2);
        onlyEsters = hasOnlyEsters(run);
        if (onlyEsters) {
            notes.add("The fatty acid methyl esters were placed as on a 5% phenyl phase. Name the phase of column 1"
                    + " in the method if it is another.");
        }
        if (run.peaks().stream().anyMatch(peak -> values(peak.compound()).withheld())) {
            notes.add("Your library has values that were taken from this very run. They were not used for it, since"
                    + " a run cannot confirm itself.");
        }
    }

    /**
     * The evidence for the phases: each compound once, at its largest peak. n-Alkanes are left out, since their index
     * is the same on every phase.
     */
    private List<LibraryPeak> libraryPeaks(PeakList run) {
        Set<List<List<LibraryValue>>> seen = new HashSet<>();
        return run.peaks().stream()
                .filter(peak ->
                        peak.isNamed() && AlkaneSeries.carbons(peak.compound()).isEmpty())
                .sorted(Comparator.comparingDouble((Peak peak) -> -peak.area().orElse(0))
                        .thenComparing(IN_TIME))
                .map(peak -> new LibraryPeak(peak, values(peak.compound())))
                .filter(known -> seen.add(known.values().libraries()))
                .sorted(Comparator.comparing(LibraryPeak::peak, IN_TIME))
                .toList();
    }

    private ColumnPhase first(ColumnPhase stated, List<LibraryPeak> peaks, PeakList run) {
        if (stated.family().isPresent()) {
            return stated;
        }
        FirstPhaseInference column = new FirstPhaseInference(peaks, markers(run));
        ColumnPhase taken = column.family()
                .map(family -> stated.inferring(family, column.scatter(family)))
                .orElse(stated);
        addNotes(taken, "the elution order", peaks);
        return taken;
    }

    private static List<Ladder.Rung> markers(PeakList run) {
        return run.reading()
                .ladder()
                .map(Ladder::rungs)
                .orElseGet(() -> run.peaks().stream()
                        .flatMap(peak -> AlkaneSeries.carbons(peak.compound()).stream()
                                .map(carbons ->
                                        new Ladder.Rung(Units.CARBON * carbons, peak.time1(), OptionalDouble.empty())))
                        .sorted(Comparator.comparingDouble(Ladder.Rung::time1).thenComparingDouble(Ladder.Rung::index))
                        .toList());
    }

    /**
     * Whether methyl esters are all that could get a first index. They are then placed as on 5% phenyl, the commonest
     * phase.
     */
    private boolean hasOnlyEsters(PeakList run) {
        return first.family().isEmpty()
                && run.peaks().stream()
                                .filter(peak -> Homologue.Series.METHYL_ESTER
                                        .carbonsOf(peak.compound().name())
                                        .isPresent())
                                .count()
                        >= FEWEST_ESTERS
                && run.peaks().stream()
                        .map(Peak::compound)
                        .allMatch(compound -> compound.index1().isEmpty()
                                && index(compound, values(compound), first).isEmpty());
    }

    private ColumnPhase second(ColumnPhase stated, List<LibraryPeak> peaks) {
        if (stated.family().isPresent()) {
            return stated;
        }
        ColumnPhase taken = first.family()
                .flatMap(family -> SecondPhaseInference.of(peaks, family))
                .map(inferred -> stated.inferring(inferred.family(), inferred.scatter()))
                .orElse(stated);
        addNotes(taken, "the second-dimension times", peaks);
        return taken;
    }

    private void addNotes(ColumnPhase taken, String evidence, List<LibraryPeak> peaks) {
        taken.phase()
                .flatMap(phase -> Phases.advice(phase.name()))
                .ifPresent(advice -> notes.add(Words.sentence("column " + taken.dimension() + ": " + advice)));
        boolean matters = peaks.stream()
                .filter(known ->
                        stated(known.peak().compound(), taken.dimension()).isEmpty())
                .anyMatch(known -> known.values()
                        .first(value -> value.phase().family().isPresent())
                        .isPresent());
        if (matters && taken.inferred()) {
            notes.add("Column " + taken.dimension() + " was taken for a "
                    + taken.family().orElseThrow().label() + " phase, whose library indices explain " + evidence
                    + ". Name the phase in the method to be sure.");
        } else if (matters && taken.dimension() == 1) {
            // Column 2 needs no such note: without its phase, the run model learns the second times from the run.
            notes.add("The phase of column 1 is not known and " + evidence + " did not show it, so library indices"
                    + " for named phases were not used. Name the phase in the method.");
        }
    }

    private static Optional<ReferenceIndex> stated(Compound compound, int dimension) {
        return dimension == 1 ? compound.stated().index1() : compound.stated().index2();
    }

    /** Excludes the values without a phase if they disagree with those of the column's family. */
    private ColumnPhase checkUnstated(ColumnPhase taken, List<LibraryPeak> peaks) {
        double difference = taken.family()
                .map(family -> LibraryPeak.medianDifference(
                        peaks, family, known -> known.values().unstated()))
                .orElse(Double.NaN);
        if (Double.isNaN(difference) || difference <= OTHER_PHASE) {
            return taken;
        }
        notes.add("Library indices that name no phase were not used: they do not agree with those for "
                + taken.family().orElseThrow().label() + " phases, such as column 1.");
        return taken.without(IndexPhase.UNSTATED);
    }

    /** The same for the values that are given for the first column itself, which takes stronger evidence. */
    private ColumnPhase checkOwn(ColumnPhase taken, List<LibraryPeak> peaks) {
        Function<LibraryPeak, Optional<ReferenceIndex>> own =
                known -> known.values().first(value -> value.phase().equals(IndexPhase.FIRST));
        Optional<PhaseFamily> family = taken.family().filter(any -> taken.scatter() < ColumnPhase.LARGEST_SCATTER);
        List<LibraryPeak> compared = peaks.stream()
                .filter(known -> own.apply(known).isPresent()
                        && family.flatMap(known::index).isPresent())
                .toList();
        if (compared.size() < FEWEST_AT_ODDS
                || LibraryPeak.medianDifference(compared, family.orElseThrow(), own) <= SURELY_OTHER_PHASE) {
            return taken;
        }
        notes.add("Library indices for column 1 were not used: they are far from those for "
                + family.orElseThrow().label() + " phases. If the column has another phase, name it in the method.");
        return taken.without(IndexPhase.FIRST);
    }

    CompoundValues values(Compound compound) {
        return known.computeIfAbsent(identity(compound.name(), compound), this::lookUp);
    }

    private CompoundValues lookUp(Compound compound) {
        List<EntryMatch> found = chain.find(identity(greekLetters.apply(compound.name()), compound));
        return CompoundValues.of(compound.name(), found, fingerprint);
    }

    /** A name with a compound's identifiers, which is all that a look-up depends on. */
    private static Compound identity(String name, Compound compound) {
        return new Compound(
                name, compound.cas(), compound.smiles(), Optional.empty(), Optional.empty(), compound.identifiers());
    }

    Optional<String> remark(Compound compound) {
        return values(compound).remark();
    }

    ColumnPhase column(int dimension) {
        return dimension == 1 ? first : second;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** The compound with the libraries' values in place of any that were supplied before. */
    Compound complete(Compound compound) {
        CompoundValues values = values(compound);
        Optional<ReferenceIndex> index1 =
                onlyEsters && compound.stated().index1().isEmpty()
                        ? index(compound, values, first)
                                .or(() -> methylEster(compound, first.inferring(PhaseFamily.PHENYL_5, 0)))
                        : index(compound, values, first);
        Optional<Spectrum> spectrum = compound.stated().spectrum().isPresent() ? Optional.empty() : values.spectrum();
        return compound.withSupplied(
                new Compound.Supplied(index1, index(compound, values, second), spectrum, Optional.empty()));
    }

    /** An entry by itself, without looking for others of its compound. */
    Compound complete(LibraryEntry entry) {
        CompoundValues values = CompoundValues.of(entry.name(), List.of(EntryMatch.of(List.of(entry))), fingerprint);
        return entry.compound().withIndices(first.index(values), second.index(values));
    }

    /** The index to supply; empty if the compound states a measured one, or a better estimate than the libraries'. */
    private static Optional<ReferenceIndex> index(Compound compound, CompoundValues values, ColumnPhase taken) {
        Optional<ReferenceIndex> stated = stated(compound, taken.dimension());
        if (stated.filter(index -> index.origin().isMeasured()).isPresent()) {
            return Optional.empty();
        }
        Optional<ReferenceIndex> found = AlkaneSeries.carbons(compound)
                .map(carbons -> new ReferenceIndex(
                        Units.CARBON * carbons, ALKANE_UNCERTAINTY, "n-alkane, by definition", Origin.LIBRARY))
                .or(() -> taken.index(values))
                .or(() -> methylEster(compound, taken));
        return found.filter(index -> index.origin().isMeasured()
                || stated.stream().allMatch(estimate -> index.uncertainty() < estimate.uncertainty()));
    }

    private static Optional<ReferenceIndex> methylEster(Compound compound, ColumnPhase taken) {
        return Homologue.Series.METHYL_ESTER
                .carbonsOf(compound.name())
                .flatMap(carbons -> taken.family().stream()
                        .flatMapToDouble(family -> MethylEsters.index(carbons, family).stream())
                        .filter(index -> index <= ReferenceIndex.MAX)
                        .mapToObj(index -> taken.assumed(new ReferenceIndex(
                                index,
                                ReferenceIndex.LITERATURE_UNCERTAINTY,
                                "line of the methyl esters",
                                Origin.LIBRARY_ESTIMATE)))
                        .findFirst());
    }
}
