package org.isovol.library.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isovol.library.PhaseFamily;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;

/** Reference values from a stack of libraries. */
public final class StackedReferences implements References {
    private final Stack stack;
    private final List<String> libraryNotes;

    /** Several questions are asked of one run in a row, and choosing its phases takes a look-up of every peak. */
    private final java.util.concurrent.atomic.AtomicReference<Optional<Latest>> latest =
            new java.util.concurrent.atomic.AtomicReference<>(Optional.empty());

    private record Latest(List<Peak> peaks, Method method, RunReferences references) {}

    public StackedReferences(Stack stack, List<String> libraryNotes) {
        this.stack = stack;
        this.libraryNotes = List.copyOf(libraryNotes);
    }

    private RunReferences serving(PeakList run, Method method) {
        List<Peak> peaks = run.peaks().stream()
                .map(peak -> peak.mapCompounds(Compound::asStated))
                .toList();
        Latest answer = latest.get()
                .filter(last -> last.method.equals(method) && last.peaks.equals(peaks))
                .orElseGet(() -> new Latest(peaks, method, new RunReferences(stack, run, method)));
        latest.set(Optional.of(answer));
        return answer.references;
    }

    @Override
    public PeakList complete(PeakList run, Method method) {
        RunReferences references = serving(run, method);
        Map<String, String> remarks = new HashMap<>();
        for (Peak peak : run.peaks()) {
            references
                    .remark(peak.compound())
                    .ifPresent(remark -> remarks.putIfAbsent(peak.compound().name(), remark));
        }
        List<String> notes = Stream.concat(libraryNotes.stream(), references.notes().stream())
                .toList();
        return run.withPeaks(run.peaks().stream()
                        .map(peak -> peak.mapCompounds(references::complete))
                        .toList())
                .withLookup(new Reading.Lookup(notes, remarks));
    }

    @Override
    public UnaryOperator<Compound> lookUp(PeakList run, Method method) {
        RunReferences references = serving(run, method);
        return references::complete;
    }

    @Override
    public Optional<PhaseFamily> family(PeakList run, Method method, int dimension) {
        return serving(run, method).choice(dimension).family();
    }

    @Override
    public List<Compound> compounds(PeakList run, Method method) {
        RunReferences references = serving(run, method);
        Set<String> seen = new HashSet<>();
        return stack.libraries().stream()
                .flatMap(library -> library.entries().stream())
                .map(references::complete)
                .filter(compound ->
                        compound.index1().isPresent() || compound.index2().isPresent())
                .filter(compound -> seen.add(compound.name().toLowerCase(Locale.ROOT)))
                .toList();
    }
}
