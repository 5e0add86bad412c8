package org.isovol.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.io.Traces;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.RawRun;
import org.isovol.model.Trace;
import org.isovol.retention.modulation.Folding;

/**
 * A run that has no verdicts yet: its signal, how that is folded, and whatever peaks have been found in it.
 *
 * @param folding empty if the signal shows no modulation and no period was given
 * @param peaks named or not. A peak's times add up to the time of its apex in the signal, so a slice has only the first
 */
public record FoldedRun(String name, Trace signal, Optional<Folding> folding, List<Peak> peaks) {
    public FoldedRun {
        peaks = List.copyOf(peaks);
    }

    /**
     * Without peaks, and folded as a {@link DetectionRequest} would: at the method's period after refining it, else at
     * the one that the signal shows. That can take a second.
     */
    public static FoldedRun of(String name, Trace signal, Method method) {
        return new FoldedRun(
                name,
                signal,
                DetectionRequest.of(name, RawRun.of(signal)).withMethod(method).folding(),
                List.of());
    }

    /** The same for a signal file, with the method that lies beside it. */
    public static FoldedRun read(Path file) {
        return of(
                FileNames.stem(file),
                Traces.read(file),
                Methods.beside(file).map(Methods::read).orElse(Method.UNKNOWN));
    }

    public FoldedRun withPeaks(List<Peak> found) {
        return new FoldedRun(name, signal, folding, found);
    }

    public FoldedRun withFolding(Folding other) {
        return new FoldedRun(name, signal, Optional.of(other), peaks);
    }

    /** A method with this run's period and phase shift, if it has any. */
    public Method applyTo(Method method) {
        return folding.map(known -> method.withModulationPeriod(known.period()).withPhaseShift(known.phaseShift()))
                .orElse(method);
    }

    /** Whole sentences on what the run has, and on what it lacks for verdicts. */
    public String status() {
        long named = peaks.stream().filter(Peak::isNamed).count();
        String has = name + " has " + Numbers.count(peaks.size(), "peak");
        String unmodulated = folding.isPresent() ? "" : " Its signal shows no modulation. For GC×GC, enter the period.";
        if (peaks.isEmpty()) {
            return name + " has no peaks yet." + unmodulated;
        }
        return named == 0
                ? has + " and no names. A library search must name them before they can be judged." + unmodulated
                : has + ", " + named + " with a name. The names have not been judged yet." + unmodulated;
    }
}
