package org.isovol.library;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.PeakList;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;

/** Thermodynamic parameters from the user's files and, after those, from the built-in four-phase library. */
public final class ParameterLibrary {
    /** The standard deviation of ln K that is added when values on 5% phenyl are used for dimethyl. */
    private static final double NEIGHBOUR_UNCERTAINTY = 0.12;

    private final List<ParameterTable> tables;
    private final List<String> notes;

    /** Read when it is first needed. */
    private static final class BuiltInTable {
        static final ParameterTable TABLE = new ParameterTable(BuiltInParameters.read());
    }

    private ParameterLibrary(List<ParameterTable> own, List<String> notes) {
        this.notes = List.copyOf(notes);
        tables = Stream.concat(own.stream(), Stream.of(BuiltInTable.TABLE)).toList();
    }

    public static ParameterLibrary builtIn() {
        return of(List.of());
    }

    /** From the rows of each of the user's files. Where two have a compound on a phase, the earlier one counts. */
    public static ParameterLibrary of(List<List<SoluteParameters>> files) {
        return of(files, List.of());
    }

    /** The same with sentences on what the reader of the files left out. */
    public static ParameterLibrary of(List<List<SoluteParameters>> files, List<String> notes) {
        return new ParameterLibrary(files.stream().map(ParameterTable::new).toList(), notes);
    }

    public List<String> notes() {
        return notes;
    }

    /** The user's, then the built-in ones. */
    public List<SoluteParameters> entries() {
        return tables.stream().flatMap(table -> table.entries().stream()).toList();
    }

    /** The rows of each of the user's files: the inverse of {@link #of}. */
    public List<List<SoluteParameters>> files() {
        return tables.subList(0, tables.size() - 1).stream()
                .map(ParameterTable::entries)
                .toList();
    }

    /** What the library holds of a compound on a phase or on one of its family. Nothing is estimated. */
    public Optional<SoluteParameters> find(Compound compound, Phase phase) {
        return find(compound, phase, tables);
    }

    /**
     * The source for calibration probes: the user's files alone if there are any, since parameters fitted on different
     * reference columns must not be mixed.
     */
    public ParameterSource probes() {
        return tables.size() > 1 ? this::findOwn : this::find;
    }

    /** As {@link #find}, in the user's files alone. */
    public Optional<SoluteParameters> findOwn(Compound compound, Phase phase) {
        return find(compound, phase, tables.subList(0, tables.size() - 1));
    }

    private static Optional<SoluteParameters> find(Compound compound, Phase phase, List<ParameterTable> tables) {
        Optional<Compound> known =
                BuiltInTable.TABLE.rows(compound).stream().findFirst().map(SoluteParameters::compound);
        Compound asked = new Compound(
                compound.name(),
                compound.cas().flatMap(Names::cas).or(() -> known.flatMap(Compound::cas)),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        return tables.stream()
                .flatMap(table -> table.find(asked, phase).stream())
                .findFirst()
                .map(found -> found.compound().identifiers().formula().isEmpty() && known.isPresent()
                        ? new SoluteParameters(
                                known.get(),
                                found.phase(),
                                found.partition(),
                                found.uncertainty(),
                                found.source(),
                                found.estimated())
                        : found);
    }

    /**
     * A source that gives the library's parameters, and for other compounds estimates them from their retention
     * indices.
     *
     * @param method whose two phases a compound's RI1 and RI2 belong to
     */
    public ParameterSource source(Method method) {
        return estimating((compound, phase) -> statedIndex(compound, phase, method));
    }

    /** The same, with indices looked up for the compounds and phases that have none. */
    public ParameterSource source(Method method, References references) {
        Map<Method, UnaryOperator<Compound>> lookUps = new ConcurrentHashMap<>();
        BiFunction<Method, Compound, Compound> lookUp = (under, compound) -> lookUps.computeIfAbsent(
                        under, key -> references.lookUp(new PeakList("", List.of()), key))
                .apply(compound);
        return estimating((compound, phase) -> {
            if (isPhaseOf(method, 1, phase) || isPhaseOf(method, 2, phase)) {
                return statedIndex(compound, phase, method)
                        .or(() -> statedIndex(lookUp.apply(method, compound), phase, method));
            }
            Compound bare = compound.withIndices(Optional.empty(), Optional.empty());
            // A library's "RI1" is returned for any phase, but is valid only on the method's. It shows in that a very
            // different phase gets the same value.
            PhaseFamily unlike =
                    Phases.family(phase).equals(Optional.of(PhaseFamily.WAX)) ? PhaseFamily.DIMETHYL : PhaseFamily.WAX;
            Optional<ReferenceIndex> elsewhere = lookUp.apply(Method.UNKNOWN.withFirstPhase(unlike.example()), bare)
                    .index1();
            return lookUp.apply(Method.UNKNOWN.withFirstPhase(phase), bare)
                    .index1()
                    .filter(index -> !elsewhere.equals(Optional.of(index)));
        });
    }

    private ParameterSource estimating(BiFunction<Compound, Phase, Optional<ReferenceIndex>> indices) {
        ParameterSource source = (compound, phase) -> find(compound, phase)
                .or(() -> AlkaneSeries.carbons(compound)
                        .map(carbons -> new ReferenceIndex(carbons * Units.CARBON, 1, "n-alkane"))
                        .or(() -> indices.apply(compound, phase))
                        .flatMap(index -> estimate(compound, phase, index)))
                .or(() -> fromNeighbour(compound, phase));
        return source.remembering();
    }

    private static boolean isPhaseOf(Method method, int dimension, Phase phase) {
        return method.column(dimension)
                .phase()
                .filter(stated -> BuiltInTable.TABLE.alike(stated, phase))
                .isPresent();
    }

    private static Optional<ReferenceIndex> statedIndex(Compound compound, Phase phase, Method method) {
        return compound.index1()
                .filter(index -> isPhaseOf(method, 1, phase))
                .or(() -> compound.index2().filter(index -> isPhaseOf(method, 2, phase)));
    }

    /** Parameters from an index, on a phase for which the library has n-alkanes. */
    public Optional<SoluteParameters> estimate(Compound compound, Phase phase, ReferenceIndex index) {
        return Stream.concat(Stream.of(phase), neighbour(phase).stream())
                .flatMap(on -> tables.stream().flatMap(table -> table.series(on).stream()))
                .findFirst()
                .flatMap(series -> series.estimate(compound, phase, index));
    }

    private Optional<SoluteParameters> fromNeighbour(Compound compound, Phase phase) {
        return neighbour(phase)
                .flatMap(near -> find(compound, near))
                .map(found -> new SoluteParameters(
                        found.compound(),
                        phase,
                        found.partition(),
                        Math.hypot(found.uncertainty(), NEIGHBOUR_UNCERTAINTY),
                        "estimated from " + found.phase().name() + " (" + found.source() + ")",
                        true));
    }

    /**
     * The phase whose values may be used for this one. Dimethyl siloxane retains n-alkanes as 5% phenyl does, and other
     * compounds a little less.
     */
    private static Optional<Phase> neighbour(Phase phase) {
        return Phases.family(phase)
                .filter(family -> family == PhaseFamily.DIMETHYL)
                .map(family -> PhaseFamily.PHENYL_5.example());
    }
}
