package org.isovol.chemclipse.internal.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.HostColumn;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.core.Projects;
import org.isovol.io.Fingerprint;
import org.isovol.io.Methods;
import org.isovol.io.Sources;
import org.isovol.library.PhaseFamily;
import org.isovol.model.BadInputException;
import org.isovol.model.Column;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Trace;
import org.isovol.retention.FitOptions;
import org.isovol.retention.ModulationPeriod;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalPeriod;
import org.isovol.validation.Project;
import org.isovol.validation.Thresholds;

/**
 * What a chromatogram says of how it is to be validated.
 *
 * @param described whether the method comes from Isovol's header entry or a method file, and not from hints alone
 * @param estimate the period that the signal suggests where none is stated; the user has yet to confirm it
 * @param notes whole sentences on what was left out
 */
public record ChromatogramSetup(
        Method method, boolean described, OptionalDouble estimate, Optional<Ladder> ladder, List<String> notes) {

    public ChromatogramSetup {
        notes = List.copyOf(notes);
    }

    /**
     * Finds the method: the one last written to the header, else the file beside the chromatogram, else a guess from
     * its column. The period and phase shift that Isovol has stored go ahead of the method's. Without them, and unless
     * the method comes from the header, a period that the header states does. Such a period, or the method's, is
     * refined on the signal. A missing one is inferred from the peaks' two times.
     *
     * @param signal is read only if the period must be estimated or refined
     * @param given a method that takes the place of the chromatogram's own
     */
    public static ChromatogramSetup of(Snapshot snapshot, Supplier<Optional<Trace>> signal, Optional<Method> given) {
        HeaderEntries.requireKnownFormat(snapshot);
        Optional<Method> confirmed = given.isPresent() ? Optional.empty() : HeaderEntries.method(snapshot);
        Optional<Method> described = confirmed
                .or(() -> given)
                .or(() -> snapshot.file().flatMap(Methods::beside).map(Methods::read));
        Method stated = described.orElseGet(() -> guessedMethod(snapshot));
        Optional<Method> settled = HeaderEntries.folding(snapshot)
                .map(stored -> stated.withModulationPeriod(stored.period()).withPhaseShift(stored.phaseShift()))
                .or(() -> confirmed);
        if (settled.isPresent()) {
            return of(snapshot, settled.get(), described.isPresent(), OptionalDouble.empty());
        }
        Method method = withPeriod(HeaderEntries.period(snapshot), stated);
        method = withPeriod(refined(method.modulationPeriod(), signal), method);
        if (method.modulationPeriod().isEmpty()) {
            method = ModulationPeriod.complete(
                    method,
                    PeakConversion.ofChromatogram(snapshot, Method.UNKNOWN).run());
        }
        return of(snapshot, method, described.isPresent(), estimatePeriod(method, signal));
    }

    /** A stated period in seconds, or the one that the signal shows it to be rounded from. */
    public static OptionalDouble refined(OptionalDouble stated, Supplier<Optional<Trace>> signal) {
        return stated.stream()
                .map(period -> signal.get()
                        .map(trace -> SignalPeriod.refine(trace, period))
                        .orElse(period))
                .findAny();
    }

    /** How the signal is folded, be that at an estimate. Empty if the run is not modulated. */
    public Optional<Folding> folding() {
        return withPeriod(estimate, method).modulationPeriod().stream()
                .mapToObj(period -> new Folding(period, method.phaseShift()))
                .findAny();
    }

    /** The period in seconds that the signal suggests, unless the method has one or is a heart-cut. */
    private static OptionalDouble estimatePeriod(Method method, Supplier<Optional<Trace>> signal) {
        return method.modulationPeriod().isPresent() || method.isHeartCut()
                ? OptionalDouble.empty()
                : signal.get().map(SignalPeriod::estimate).orElse(OptionalDouble.empty());
    }

    private static ChromatogramSetup of(Snapshot snapshot, Method method, boolean described, OptionalDouble estimate) {
        Optional<Ladder> ladder = ladder(snapshot);
        return new ChromatogramSetup(
                method,
                described,
                estimate,
                ladder,
                ladder.isEmpty() && snapshot.ladder().size() > 1
                        ? List.of(RunMessages.ChromatogramSetup_chromatogramsIndexLadder)
                        : List.of());
    }

    /** A method at another period, if one is given. */
    public static Method withPeriod(OptionalDouble period, Method method) {
        return period.isPresent() ? method.withModulationPeriod(period.getAsDouble()) : method;
    }

    private static Method guessedMethod(Snapshot snapshot) {
        HostColumn column = snapshot.column();
        OptionalDouble unknown = OptionalDouble.empty();
        return ColumnIndices.phase(column)
                .or(() -> ColumnIndices.family(column)
                        .or(() -> Optional.of(PhaseFamily.WAX)
                                .filter(wax -> ColumnIndices.looksLikeWax(snapshot.peaks())))
                        .map(family -> new Phase(family.label())))
                .map(phase -> new Method(
                        unknown,
                        Optional.empty(),
                        List.of(new Column(Optional.of(phase), unknown, unknown, unknown, unknown)),
                        Optional.empty()))
                .orElse(Method.UNKNOWN);
    }

    /** Empty if the markers are out of order or out of range. */
    static Optional<Ladder> ladder(Snapshot snapshot) {
        try {
            return Optional.of(new Ladder(snapshot.ladder().stream()
                    .filter(marker -> marker.time() > 0 && marker.index() >= ReferenceIndex.MIN)
                    .map(marker -> new Ladder.Rung(marker.index(), marker.time(), OptionalDouble.empty()))
                    .toList()));
        } catch (BadInputException unusable) {
            return Optional.empty();
        }
    }

    /** Whether some active peak has a target with a compound's name, which "Unknown 12" is not. */
    public static boolean isIdentified(Snapshot snapshot) {
        return snapshot.peaks().stream()
                .filter(HostPeak::active)
                .flatMap(peak -> Marks.ownTargets(peak).stream())
                .anyMatch(target -> Peak.isName(target.name()) || target.index().isPresent());
    }

    /** Fails unless the chromatogram has something to judge. */
    public static void requireIdentifications(Snapshot snapshot) {
        if (snapshot.peaks().stream().noneMatch(HostPeak::active)) {
            throw new BadInputException(NLS.bind(RunMessages.ChromatogramSetup_chromatogramNoPeaks, snapshot.name()));
        }
        if (!isIdentified(snapshot)) {
            throw new BadInputException(NLS.bind(RunMessages.ChromatogramSetup_noPeakIdentified, snapshot.name()));
        }
    }

    /**
     * A project of some peaks under a method, with the chromatogram's ladder and the decisions that are written in it.
     */
    public Project project(LocatedPeakList placed, Method chosen) {
        FitOptions options = ladder.map(FitOptions.DEFAULT::withLadder).orElse(FitOptions.DEFAULT);
        return Projects.withNotes(
                new Project(placed.run(), chosen, options, Optional.empty(), Thresholds.DEFAULT, placed.written()),
                notes);
    }

    /** In seconds. The stored one goes ahead, since the wizard can exchange the method for that of another run. */
    public static double phaseShift(Snapshot snapshot, Method method) {
        return HeaderEntries.folding(snapshot).map(Folding::phaseShift).orElse(method.phaseShift());
    }

    /** The chromatogram as the origin of a project. One that is a folder, or not saved, has no fingerprint. */
    public static Sources sources(Snapshot snapshot, Method method) {
        Path file = snapshot.file().orElseGet(() -> Path.of(snapshot.name().replaceAll("[^\\w .-]", "_")));
        return new Sources(
                file,
                Files.isRegularFile(file) ? Fingerprint.sha256(file) : "",
                Optional.empty(),
                phaseShift(snapshot, method));
    }
}
