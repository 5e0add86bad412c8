package org.isovol.structure.internal.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.PhaseFamily;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.structure.internal.Lazy;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.predictors.Described;
import org.isovol.structure.internal.regression.Guess;

/** The models as they serve one run under one method. */
public final class RunPredictions {
    /** With fewer measured compounds than this on the second column, its retention is learnt from the run. */
    private static final int ENOUGH_MEASURED = 10;

    private final PeakList run;
    private final Method method;
    private final Sources sources;
    private final Lazy<PhaseChoice> first;
    private final Lazy<PhaseChoice> second;
    private final Lazy<Optional<LearnedColumn>> learned;
    private final Map<Compound, Compound> withFirst = new ConcurrentHashMap<>();
    private final Map<Compound, Compound> withBoth = new ConcurrentHashMap<>();

    /**
     * Nothing is computed yet.
     *
     * @param run as the libraries completed it
     * @param family what the libraries took column 1 or 2 for
     */
    public RunPredictions(PeakList run, Method method, IntFunction<Optional<PhaseFamily>> family, Sources sources) {
        this.run = run;
        this.method = method;
        this.sources = sources;
        first = new Lazy<>(() -> PhaseChoice.of(run, 1, method.column(1).phase(), family.apply(1), sources));
        second = new Lazy<>(() -> PhaseChoice.of(run, 2, method.column(2).phase(), family.apply(2), sources));
        learned = new Lazy<>(this::learn);
    }

    /** The run with its claims and other hits completed, and with notes on what was done and what could not be. */
    public PeakList complete(PeakList given) {
        List<Compound> open = given.peaks().stream()
                .flatMap(peak -> peak.hits().stream().map(Hit::compound))
                .filter(this::isOpen)
                .distinct()
                .toList();
        if (Parallel.map(open, Described::find).stream().allMatch(Optional::isEmpty)) {
            return withLookup(given, List.of());
        }
        // Chosen here, so that no worker thread waits for a choice that needs the others.
        List<String> notes = new ArrayList<>();
        first.get()
                .note()
                .filter(note -> open.stream().anyMatch(compound -> isOpen(compound.index1())))
                .ifPresent(notes::add);
        if (hasSecond()) {
            Optional<String> note = second.get().note();
            if (open.stream().anyMatch(compound -> isOpen(compound.index2()))) {
                learned.get().map(LearnedColumn::note).or(() -> note).ifPresent(notes::add);
            }
        }
        Parallel.map(open, this::complete);
        return withLookup(
                given.withPeaks(given.peaks().stream()
                        .map(peak -> peak.mapCompounds(this::complete))
                        .toList()),
                notes);
    }

    private PeakList withLookup(PeakList completed, List<String> notes) {
        Reading.Lookup lookup = completed.reading().lookup();
        Map<String, String> remarks = new HashMap<>();
        completed.peaks().stream()
                .filter(peak -> peak.isNamed() && peak.compound().index1().isEmpty())
                .map(Peak::compound)
                .distinct()
                .forEach(compound -> whyNot(compound)
                        .ifPresent(why -> remarks.merge(
                                compound.name(),
                                "not predicted: " + why,
                                BinaryOperator.minBy(Comparator.naturalOrder()))));
        remarks.putAll(lookup.remarks());
        return completed.withLookup(new Reading.Lookup(
                Stream.concat(lookup.notes().stream(), notes.stream()).toList(), remarks));
    }

    private Optional<String> whyNot(Compound compound) {
        try {
            Objects.requireNonNull(Described.of(compound));
            return first.get()
                            .source()
                            .map(source -> source.index(compound, Optional.empty()))
                            .isEmpty()
                    ? Optional.of("no model fits the phase of column 1")
                    : Optional.empty();
        } catch (BadInputException declined) {
            return Optional.of(declined.getMessage());
        }
    }

    /** A compound that the libraries have completed, with what is still open filled in. */
    public Compound complete(Compound compound) {
        if (!isOpen(compound) || Described.find(compound).isEmpty()) {
            return compound;
        }
        return remembered(withBoth, compound, () -> {
            Compound placed = placed(compound);
            if (!hasSecond() || !isOpen(compound.index2())) {
                return placed;
            }
            Optional<ReferenceIndex> index2 = learned.get().isPresent()
                    ? learned.get().flatMap(column -> column.index(placed))
                    : narrower(compound.index2(), predictedSecond(placed, second.get()));
            return placed.withIndices(placed.index1(), index2);
        });
    }

    private Compound placed(Compound compound) {
        if (!isOpen(compound.index1()) || Described.find(compound).isEmpty()) {
            return compound;
        }
        return remembered(withFirst, compound, () -> {
            Optional<PhaseModels.Known> known = measured(compound.index2())
                    .filter(index -> hasSecond())
                    .flatMap(index -> known(index, second.get()));
            Optional<ReferenceIndex> predicted = first.get().source().flatMap(source -> source.find(compound, known));
            // Libraries that could not tell the phase have estimated on an assumed one.
            Optional<ReferenceIndex> estimate = compound.index1()
                    .filter(index -> index.origin().isStated()
                            || predicted.isEmpty()
                            || first.get().note().isEmpty());
            return compound.withIndices(narrower(estimate, predicted), compound.index2());
        });
    }

    private Optional<ReferenceIndex> predictedSecond(Compound compound, PhaseChoice choice) {
        Optional<PhaseModels.Known> known = measured(compound.index1()).flatMap(index -> known(index, first.get()));
        return choice.source().flatMap(source -> source.find(compound, known));
    }

    private Optional<LearnedColumn> learn() {
        long measured = run.peaks().stream()
                .map(Peak::compound)
                .filter(compound -> measured(compound.index2())
                        .filter(index -> index.value() % Units.CARBON != 0)
                        .isPresent())
                .distinct()
                .count();
        PhaseChoice choice = second.get();
        if (!run.isTwoDimensional()
                || measured >= ENOUGH_MEASURED && choice.source().isPresent()) {
            return Optional.empty();
        }
        PhaseFamily family =
                first.get().family().filter(PhaseModels.PHASES::contains).orElse(PhaseModels.BASE);
        PeakList placed = run.withPeaks(Parallel.map(
                run.peaks(), peak -> peak.withHits(new Hit(placed(peak.compound()), peak.match()), List.of())));
        List<UnaryOperator<Compound>> starts = new ArrayList<>();
        if (measured >= ENOUGH_MEASURED) {
            starts.add(compound -> compound.withIndices(compound.index1(), measured(compound.index2())));
        } else if (choice.source().isPresent()) {
            starts.add(compound -> started(compound, measured(compound.index2()), choice));
        } else {
            Stream.of(PhaseFamily.PHENYL_50, PhaseFamily.WAX, PhaseFamily.TRIFLUOROPROPYL, PhaseFamily.PHENYL_5)
                    .filter(other ->
                            other != family && (other != PhaseFamily.PHENYL_5 || family != PhaseFamily.DIMETHYL))
                    .map(other -> new PhaseChoice(sources.of(other), Optional.of(other), Optional.empty()))
                    .forEach(other -> starts.add(compound -> started(compound, Optional.empty(), other)));
        }
        return Provisional.best(placed, method, starts)
                .flatMap(start -> LearnedColumn.of(start, sources.builtIn().get(), family));
    }

    private Compound started(Compound compound, Optional<ReferenceIndex> measured, PhaseChoice choice) {
        return compound.withIndices(compound.index1(), measured.or(() -> predictedSecond(compound, choice)));
    }

    /** A list of compounds to simulate has no times, but its method has a second column. */
    private boolean hasSecond() {
        return run.isTwoDimensional()
                || run.peaks().isEmpty() && method.columns().size() > 1;
    }

    private boolean isOpen(Compound compound) {
        boolean named = Peak.at(compound, 1, OptionalDouble.empty()).isNamed();
        return (named || compound.smiles().or(compound.identifiers()::inchi).isPresent())
                && (isOpen(compound.index1()) || hasSecond() && isOpen(compound.index2()));
    }

    private static boolean isOpen(Optional<ReferenceIndex> index) {
        return measured(index).isEmpty();
    }

    private static Optional<ReferenceIndex> measured(Optional<ReferenceIndex> index) {
        return index.filter(value -> value.origin().isMeasured());
    }

    private static Optional<PhaseModels.Known> known(ReferenceIndex index, PhaseChoice choice) {
        return choice.family()
                .filter(PhaseModels.PHASES::contains)
                .map(family ->
                        new PhaseModels.Known(family, new Guess(index.value(), Math.pow(index.uncertainty(), 2))));
    }

    private static Optional<ReferenceIndex> narrower(
            Optional<ReferenceIndex> estimate, Optional<ReferenceIndex> predicted) {
        return Stream.concat(estimate.stream(), predicted.stream())
                .min(Comparator.comparingDouble(ReferenceIndex::uncertainty));
    }

    /** Not computeIfAbsent, since the work may come back to the same map. */
    private static Compound remembered(Map<Compound, Compound> memory, Compound compound, Supplier<Compound> work) {
        Compound found = memory.get(compound);
        if (found == null) {
            found = work.get();
            memory.put(compound, found);
        }
        return found;
    }
}
