package org.isovol.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.model.cache.RecentCache;

/** Reference values from a chain of libraries. */
final class LibraryReferences implements References {
    /** Room for the run that each core works on, and for the one that it has just finished. */
    private static final int CACHED_RUNS = 2 * Runtime.getRuntime().availableProcessors();

    private final LibraryChain chain;
    private final ReferenceSpectra spectra;
    private final List<ReferenceLibrary> libraries;

    /**
     * By stated run and method. Callers ask about one run several times, and inferring its phases looks up every peak.
     */
    private final RecentCache<Map.Entry<PeakList, Method>, RunReferences> recent = new RecentCache<>(CACHED_RUNS);

    LibraryReferences(LibraryChain chain, List<ReferenceLibrary> libraries) {
        this.chain = chain;
        spectra = new ReferenceSpectra(chain);
        this.libraries = List.copyOf(libraries);
    }

    private RunReferences forRun(PeakList run, Method method) {
        PeakList stated = run.asStated();
        return recent.get(Map.entry(stated, method), () -> new RunReferences(chain, stated, method));
    }

    @Override
    public PeakList complete(PeakList run, Method method) {
        RunReferences references = forRun(run, method);
        Map<String, String> remarks = new HashMap<>();
        for (Peak peak : run.peaks()) {
            references
                    .remark(peak.compound())
                    .ifPresent(remark -> remarks.merge(
                            peak.compound().name(), remark, BinaryOperator.minBy(Comparator.naturalOrder())));
        }
        List<String> notes = new ArrayList<>();
        libraries.forEach(library -> notes.addAll(library.notes()));
        notes.addAll(references.notes());
        notes.addAll(UnusedLibraries.notes(libraries, references, run));
        return run.withPeaks(run.peaks().stream()
                        .map(peak -> peak.mapCompounds(references::complete))
                        .toList())
                .withLookup(new Reading.Lookup(
                        notes, remarks, List.of(), references.column(1).family().map(PhaseFamily::example)));
    }

    @Override
    public UnaryOperator<Compound> lookUp(PeakList run, Method method) {
        RunReferences references = forRun(run, method);
        return references::complete;
    }

    @Override
    public Optional<PhaseFamily> family(PeakList run, Method method, int dimension) {
        return forRun(run, method).column(dimension).family();
    }

    @Override
    public List<Compound> compounds(PeakList run, Method method) {
        RunReferences references = forRun(run, method);
        Set<String> seen = new HashSet<>();
        return chain.libraries().stream()
                .flatMap(library -> library.entries().stream())
                .filter(entry -> !entry.values().isEmpty())
                .map(references::complete)
                .filter(compound ->
                        compound.index1().isPresent() || compound.index2().isPresent())
                .filter(compound -> seen.add(compound.name().toLowerCase(Locale.ROOT)))
                .map(compound -> compound.withSpectrum(compound.spectrum().or(() -> spectra.of(compound))))
                .toList();
    }

    @Override
    public List<Compound> resembling(PeakList run, Method method) {
        List<LibraryEntry> entries = spectra.resembling(
                run.peaks().stream().flatMap(peak -> peak.spectrum().stream()).toList());
        if (entries.isEmpty()) {
            return List.of();
        }
        RunReferences references = forRun(run, method);
        // The look-up by name takes longer than the search, but another library may have the better index.
        return entries.parallelStream()
                .map(entry -> references.complete(entry.compound()))
                .toList();
    }
}
