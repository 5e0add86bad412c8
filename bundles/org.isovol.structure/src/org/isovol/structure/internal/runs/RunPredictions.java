package org.isovol.structure.internal.runs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.PhaseFamily;
import org.isovol.library.References;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.cache.Lazy;
import org.isovol.structure.internal.Parallel;
import org.isovol.structure.internal.descriptors.SimilarityDescriptors;
import org.isovol.structure.internal.models.PhaseModels;
import org.isovol.structure.internal.predictors.ResolvedStructure;
import org.isovol.structure.internal.regression.MolecularFeatures;
import org.isovol.structure.internal.regression.NormalEstimate;

/**
 * Completes the compounds of one run under one method, from the libraries and then from their structures. It chooses a
 * predictor for each column, and fits nothing to the times.
 */
public final class RunPredictions {
    /** The phases of {@link MolecularDescriptors#selectivities}, in their order. */
    private static final List<PhaseFamily> SELECTIVE =
            List.of(PhaseFamily.PHENYL_50, PhaseFamily.WAX, PhaseFamily.TRIFLUOROPROPYL);

    private final PeakList run;
    private final Method method;
    private final References libraries;
    private final AvailableModels available;
    private final PeakList fromLibraries;
    private final Lazy<PhaseChoice> first;
    private final Lazy<Method> assumed;
    private final Lazy<PhaseChoice> second;
    private final Lazy<UnaryOperator<Compound>> lookUp;
    private final Lazy<Boolean> needsStructures;
    private final Lazy<SimilarCompounds> similarCompounds;
    private final Map<String, MolecularDescriptors> descriptors = new ConcurrentHashMap<>();
    private final Map<Compound, Compound> completed = new ConcurrentHashMap<>();

    /**
     * Asks the libraries. Nothing is predicted yet.
     *
     * @param run with only what its source states
     */
    public RunPredictions(PeakList run, Method method, References libraries, AvailableModels available) {
        this.run = run;
        this.method = method;
        this.libraries = libraries;
        this.available = available;
        fromLibraries = libraries.complete(run, method);
        first = new Lazy<>(() -> PhaseChoice.of(
                fromLibraries, 1, method.column(1).phase(), libraries.family(run, method, 1), available));
        needsStructures = new Lazy<>(this::findNeedForStructures);
        assumed = new Lazy<>(this::inferMethod);
        second = new Lazy<>(() -> PhaseChoice.of(
                fromLibraries, 2, method.column(2).phase(), libraries.family(run, assumed.get(), 2), available));
        lookUp = new Lazy<>(() -> libraries.lookUp(run, assumed.get()));
        similarCompounds = new Lazy<>(() -> new SimilarCompounds(
                Parallel.map(named(), compound -> known(lookUp.get().apply(compound))).stream()
                        .flatMap(Optional::stream)
                        .toList()));
    }

    /** The distinct compounds of all hits, in an order that does not depend on that of the rows. */
    private List<Compound> named() {
        return compounds(run)
                .filter(RunPredictions::canHaveStructure)
                .distinct()
                .sorted(Comparator.comparing(Compound::name).thenComparing(Compound::toString))
                .toList();
    }

    private static Stream<Compound> compounds(PeakList list) {
        return list.peaks().stream()
                .flatMap(peak -> Stream.concat(
                        Stream.of(peak.compound()), peak.alternatives().stream().map(Hit::compound)));
    }

    /** Whether any compound lacks a measured index and has a structure. If none does, no model is loaded. */
    private boolean findNeedForStructures() {
        List<Compound> incomplete = compounds(fromLibraries)
                .filter(RunPredictions::needsPrediction)
                .distinct()
                .toList();
        return Parallel.map(incomplete, ResolvedStructure::find).stream().anyMatch(Optional::isPresent);
    }

    /** The method, with the first phase filled in if only the predictions reveal it. */
    private Method inferMethod() {
        if (!needsStructures.get()
                || method.column(1).phase().isPresent()
                || libraries.family(run, method, 1).isPresent()) {
            return method;
        }
        return first.get()
                .family()
                .map(family -> method.withFirstPhase(family.example()))
                .orElse(method);
    }

    /** The method under which the libraries are asked. */
    public Method method() {
        return assumed.get();
    }

    /** The run with its claims and other hits completed, and with notes on what was done and what could not be. */
    public PeakList complete() {
        if (!needsStructures.get()) {
            return withLookup(
                    fromLibraries,
                    fromLibraries.reading().lookup(),
                    List.of(),
                    resembling().toList());
        }
        // Computed on this thread, since a parallel worker that waited for them could block the workers that they need.
        prepare();
        List<Compound> all = Parallel.map(named(), this::complete);
        List<String> notes = Stream.concat(
                        first.get().note().stream()
                                .filter(note -> all.stream().anyMatch(one -> needsPrediction(one.index1()))),
                        second.get().note().stream().filter(note -> hasSecond()))
                .toList();
        List<Compound> relatives = Stream.concat(
                        resembling().map(this::withPredictions),
                        Parallel.map(
                                Isomers.of(all, libraries.compounds(run, method()), this::described), this::complete)
                                .stream())
                .distinct()
                .toList();
        return withLookup(
                run.withPeaks(run.peaks().stream()
                        .map(peak -> peak.mapCompounds(this::complete))
                        .toList()),
                libraries.complete(run, method()).reading().lookup(),
                notes,
                relatives);
    }

    private Stream<Compound> resembling() {
        return libraries.resembling(run, method()).stream();
    }

    private void prepare() {
        List.of(first, second, lookUp, similarCompounds).forEach(Lazy::get);
        SELECTIVE.forEach(available.builtIn().get()::loaded);
    }

    private PeakList withLookup(PeakList done, Reading.Lookup lookup, List<String> notes, List<Compound> relatives) {
        Map<String, String> remarks = new HashMap<>();
        done.peaks().stream()
                .filter(peak -> peak.isNamed() && peak.compound().index1().isEmpty())
                .map(Peak::compound)
                .distinct()
                .forEach(compound -> whyNotPredicted(compound)
                        .ifPresent(why -> remarks.merge(
                                compound.name(),
                                "not predicted: " + why,
                                BinaryOperator.minBy(Comparator.naturalOrder()))));
        remarks.putAll(lookup.remarks());
        Optional<PhaseFamily> family = needsStructures.get() ? first.get().family() : Optional.empty();
        return done.withLookup(new Reading.Lookup(
                Stream.concat(lookup.notes().stream(), notes.stream()).toList(),
                remarks,
                relatives,
                family.map(PhaseFamily::example).or(lookup::firstPhase)));
    }

    private Optional<String> whyNotPredicted(Compound compound) {
        try {
            Objects.requireNonNull(ResolvedStructure.of(compound));
            return first.get()
                            .predictor()
                            .map(predictor -> predictor.index(compound, Optional.empty()))
                            .isEmpty()
                    ? Optional.of("no model fits the phase of column 1")
                    : Optional.empty();
        } catch (BadInputException declined) {
            return Optional.of(declined.getMessage());
        }
    }

    /** Any compound, from the libraries first and then from its structure. */
    public Compound complete(Compound compound) {
        Compound stated = compound.asStated();
        // Not computeIfAbsent, since the work may come back to the same map.
        Compound found = completed.get(stated);
        if (found == null) {
            found = withPredictions(lookUp.get().apply(stated));
            completed.put(stated, found);
        }
        return found;
    }

    private Compound withPredictions(Compound compound) {
        Optional<ResolvedStructure> resolved =
                canHaveStructure(compound) && (needsPrediction(compound) || needsStructures.get())
                        ? ResolvedStructure.find(compound)
                        : Optional.empty();
        if (resolved.isEmpty()) {
            return compound;
        }
        MolecularDescriptors found = describe(resolved.get());
        Compound placed = compound.withIndices(firstIndex(compound, found), compound.index2());
        Optional<ReferenceIndex> index2 = hasSecond() && needsPrediction(compound.index2())
                ? combined(compound.index2(), predictedSecond(placed))
                : compound.index2();
        Optional<MolecularDescriptors.ErrorLoadings> loadings = placed.index1()
                .filter(index -> index.origin() == ReferenceIndex.Origin.PREDICTED && !found.isAlkane())
                .flatMap(index -> first.get().predictor())
                .flatMap(predictor -> predictor.loadings(compound));
        OptionalDouble byStructure =
                first.get().predictor().flatMap(predictor -> predictor.find(compound, Optional.empty())).stream()
                        .mapToDouble(ReferenceIndex::value)
                        .findAny();
        return placed.withIndices(placed.index1(), index2)
                .withDescriptors(Optional.of(found.withPrediction(byStructure, loadings)));
    }

    private Compound described(Compound compound) {
        return compound.withDescriptors(ResolvedStructure.find(compound).map(this::describe));
    }

    private MolecularDescriptors describe(ResolvedStructure resolved) {
        PhaseModels models = available.builtIn().get();
        MolecularFeatures features = resolved.features();
        boolean ambiguous = resolved.structure().ambiguous();
        return descriptors.computeIfAbsent(
                features.smiles() + " " + ambiguous,
                key -> SimilarityDescriptors.of(
                        resolved.structure().molecule(),
                        features,
                        ambiguous,
                        SELECTIVE.stream()
                                .map(phase -> Math.rint(
                                        models.regression(phase).model().mean(features.vector())))
                                .toList()));
    }

    private Optional<SimilarCompounds.Known> known(Compound compound) {
        return measured(compound.index1())
                .flatMap(measured -> ResolvedStructure.find(compound)
                        .map(this::describe)
                        .flatMap(found -> first.get()
                                .predictor()
                                .flatMap(predictor -> predictor.find(compound, Optional.empty()))
                                .map(predicted -> new SimilarCompounds.Known(found, measured, predicted))));
    }

    private Optional<ReferenceIndex> firstIndex(Compound compound, MolecularDescriptors found) {
        if (!needsPrediction(compound.index1())) {
            return compound.index1();
        }
        Optional<PhaseModels.Known> known =
                measured(compound.index2()).filter(index -> hasSecond()).flatMap(index -> known(index, second.get()));
        return combined(
                compound.index1(),
                first.get()
                        .predictor()
                        .flatMap(predictor -> predictor.find(compound, known))
                        .map(index -> known.isEmpty() ? similarCompounds.get().corrected(found, index) : index));
    }

    private Optional<ReferenceIndex> predictedSecond(Compound compound) {
        Optional<PhaseModels.Known> known = measured(compound.index1()).flatMap(index -> known(index, first.get()));
        return second.get().predictor().flatMap(predictor -> predictor.find(compound, known));
    }

    /** A list of compounds to simulate has no times, but its method has a second column. */
    private boolean hasSecond() {
        return run.isTwoDimensional()
                || run.peaks().isEmpty() && method.columns().size() > 1;
    }

    static boolean canHaveStructure(Compound compound) {
        return Peak.isName(compound.name())
                || compound.smiles().or(compound.identifiers()::inchi).isPresent();
    }

    /** Whether a prediction could add to what is known of it. */
    private static boolean needsPrediction(Compound compound) {
        return canHaveStructure(compound) && (needsPrediction(compound.index1()) || needsPrediction(compound.index2()));
    }

    private static boolean needsPrediction(Optional<ReferenceIndex> index) {
        return measured(index).isEmpty();
    }

    private static Optional<ReferenceIndex> measured(Optional<ReferenceIndex> index) {
        return index.filter(value -> value.origin().isMeasured());
    }

    private static Optional<PhaseModels.Known> known(ReferenceIndex index, PhaseChoice choice) {
        return choice.family()
                .filter(PhaseModels.PHASES::contains)
                .map(family -> new PhaseModels.Known(family, asEstimate(index)));
    }

    private static NormalEstimate asEstimate(ReferenceIndex index) {
        return new NormalEstimate(index.value(), Math.pow(index.uncertainty(), 2));
    }

    /**
     * Combines an estimate with a prediction. One that the file states is independent, so the two are weighted by their
     * precisions. A library's rests on the values that the models were trained on, so only the more certain of the two
     * is taken.
     */
    private static Optional<ReferenceIndex> combined(
            Optional<ReferenceIndex> estimate, Optional<ReferenceIndex> predicted) {
        if (estimate.isEmpty() || predicted.isEmpty()) {
            return estimate.or(() -> predicted);
        }
        if (!estimate.get().origin().isStated()) {
            return estimate.get().uncertainty() <= predicted.get().uncertainty() ? estimate : predicted;
        }
        NormalEstimate both = asEstimate(predicted.get()).and(asEstimate(estimate.get()));
        return Optional.of(new ReferenceIndex(
                both.mean(),
                both.deviation(),
                Numbers.fixed(estimate.get().value(), 0) + " from "
                        + estimate.get().source() + ", weighed with "
                        + Numbers.fixed(predicted.get().value(), 0) + " as "
                        + predicted.get().source(),
                ReferenceIndex.Origin.PREDICTED));
    }
}
