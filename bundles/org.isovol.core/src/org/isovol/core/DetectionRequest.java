package org.isovol.core;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isovol.detection.PeakDetector;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.io.RawRuns;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.model.RawRun;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalPeriod;

/**
 * Asks for the two-dimensional peaks of one raw run. It reads the signal, finds or refines the modulation period, and
 * detects the peaks. It takes the {@link DetectionSettings}.
 *
 * <p>A request is immutable: each {@code with} method returns a new one. Bad input ends a call with a {@link
 * BadInputException}. Interrupting the calling thread ends it with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class DetectionRequest {
    private final Source source;
    private final SettingValues settings;
    private final Optional<Method> method;
    private final DoubleConsumer progress;

    private record Source(String name, Optional<Path> file, Supplier<RawRun> run) {
        <T> T blamedFor(Supplier<T> work) {
            return Faults.in(file.map(Path::toString).orElse(name), work);
        }
    }

    private DetectionRequest(Source source, SettingValues settings, Optional<Method> method, DoubleConsumer progress) {
        this.source = source;
        this.settings = settings;
        this.method = method;
        this.progress = progress;
    }

    private static DetectionRequest of(Source source) {
        return new DetectionRequest(source, SettingValues.DEFAULTS, Optional.empty(), share -> {});
    }

    /** For an ANDI netCDF file, or a table of times and intensities. */
    public static DetectionRequest of(Path signal) {
        return of(new Source(FileNames.stem(signal), Optional.of(signal), () -> RawRuns.read(signal)));
    }

    /** For a run that is in memory. The name is for the peak list and for messages. */
    public static DetectionRequest of(String name, RawRun run) {
        return of(new Source(name, Optional.empty(), () -> run));
    }

    public <T> DetectionRequest with(Setting<T> setting, T value) {
        return withSettings(settings.with(setting, value));
    }

    /** With these settings in place of all earlier ones. */
    public DetectionRequest withSettings(SettingValues values) {
        return new DetectionRequest(source, values, method, progress);
    }

    /** With a method that is in memory. It holds unless the settings name a method file. */
    public DetectionRequest withMethod(Method stated) {
        return new DetectionRequest(source, settings, Optional.of(stated), progress);
    }

    /** The listener is told the share of the work that is done, from 0 to 1, on the calling thread. It may throw. */
    public DetectionRequest withProgress(DoubleConsumer listener) {
        return new DetectionRequest(source, settings, method, listener);
    }

    /** The period and phase shift at which the run would be detected; empty if it shows no modulation. */
    public Optional<Folding> folding() {
        return folding(statedMethod(), source.run().get());
    }

    public DetectionResult call() {
        Method stated = statedMethod();
        progress.accept(0);
        RawRun run = source.run().get();
        return source.blamedFor(() -> {
            Folding folding = folding(stated, run)
                    .orElseThrow(() -> new BadInputException(
                            stated.isHeartCut()
                                    ? "the method has two columns and no modulation period; give it with --period"
                                    : "the signal shows no modulation period; give it with --period or --method"));
            PeakDetector detector = new PeakDetector(folding, settings.get(DetectionSettings.SIGNAL_TO_NOISE));
            return new DetectionResult(
                    source.name(),
                    folding,
                    stated.modulationPeriod(),
                    run.hasSpectra(),
                    detector.detect(run, progress),
                    Stream.concat(source.file().stream(), methodFile().stream()).toList());
        });
    }

    private Optional<Path> methodFile() {
        return settings.given(Settings.METHOD)
                .or(() -> source.file().filter(file -> method.isEmpty()).flatMap(Methods::beside));
    }

    private Method statedMethod() {
        Method stated = methodFile().map(Methods::read).or(() -> method).orElse(Method.UNKNOWN);
        return settings.given(Settings.PERIOD).map(stated::withModulationPeriod).orElse(stated);
    }

    private Optional<Folding> folding(Method stated, RawRun run) {
        OptionalDouble period = stated.modulationPeriod();
        if (period.isEmpty() && !stated.isHeartCut()) {
            period = SignalPeriod.estimate(run.trace());
        } else if (period.isPresent() && settings.get(DetectionSettings.REFINE_PERIOD)) {
            period = OptionalDouble.of(SignalPeriod.refine(run.trace(), period.getAsDouble()));
        }
        double phaseShift = settings.given(DetectionSettings.PHASE_SHIFT).orElse(stated.phaseShift());
        return period.stream()
                .mapToObj(seconds -> new Folding(seconds, phaseShift))
                .findAny();
    }
}
