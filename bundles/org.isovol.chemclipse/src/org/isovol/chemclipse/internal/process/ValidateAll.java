package org.isovol.chemclipse.internal.process;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.adapter.Processor;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.chemclipse.internal.run.ChromatogramSource;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.chemclipse.internal.run.MarkWriter;
import org.isovol.chemclipse.internal.run.PeakConversion;
import org.isovol.core.PeakSource;
import org.isovol.core.ReferenceData;
import org.isovol.core.ResultFile;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.core.ValidationRequest;
import org.isovol.core.ValidationResult;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.report.Provenance;
import org.isovol.ui.UserSettings;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;

/** The process step that judges every identification of a chromatogram, without asking anything. */
final class ValidateAll implements Processor<StepSettings> {

    private final Supplier<Optional<OpenChromatograms>> editors;

    ValidateAll(Supplier<Optional<OpenChromatograms>> editors) {
        this.editors = editors;
    }

    @Override
    public String id() {
        return "org.isovol.chemclipse.validateAll";
    }

    @Override
    public String name() {
        return ProcessMessages.ValidateAll_validateAll;
    }

    @Override
    public String description() {
        return ProcessMessages.ValidateAll_fitsRetentionModel;
    }

    @Override
    public Class<StepSettings> settingsType() {
        return StepSettings.class;
    }

    @Override
    public StepSettings defaults() {
        return new StepSettings();
    }

    @Override
    public void run(HostChromatogram chromatogram, StepSettings settings, Messages messages) {
        Optional<OpenChromatograms.State> open = editors.get().flatMap(window -> window.project(chromatogram));
        Optional<Path> table = open.flatMap(OpenChromatograms.State::table);
        Judged judged = messages.await(progress -> judge(chromatogram, open, settings, progress));
        Snapshot snapshot = judged.snapshot();
        Review review = judged.result().review();
        Validation validation = review.validation();
        validation
                .refusal()
                .ifPresentOrElse(
                        reason -> messages.warn(
                                NLS.bind(ProcessMessages.ValidateAll_noPeakJudged, snapshot.name(), reason)),
                        () -> messages.inform(snapshot.name() + ": " + validation.counts() + "."));
        judged.faults().forEach(messages::warn);
        Stream.concat(validation.notes().stream(), validation.run().reading().notes().stream())
                .filter(note -> !judged.faults().contains(note))
                .forEach(messages::inform);
        judged.marks().ifPresent(HostEdit::apply);
        // A refusal, as of a saved model of another method, has no verdicts to put in the place of an open project's.
        if (open.isEmpty() || validation.refusal().isEmpty()) {
            editors.get().ifPresent(window -> window.show(chromatogram, review, snapshot, table));
        }
        if (settings.reports()) {
            Path report = messages.await(progress -> writeReport(snapshot, judged.result()));
            messages.inform(NLS.bind(ProcessMessages.ValidateAll_report, report));
        }
    }

    /** The verdicts on a chromatogram, the faults of the libraries, and the marks if any are to be written. */
    private record Judged(Snapshot snapshot, ValidationResult result, List<String> faults, Optional<HostEdit> marks) {}

    private static Judged judge(
            HostChromatogram chromatogram,
            Optional<OpenChromatograms.State> open,
            StepSettings settings,
            DoubleConsumer progress) {
        Snapshot snapshot = chromatogram.snapshot();
        Optional<Path> table = open.flatMap(OpenChromatograms.State::table);
        if (table.isEmpty()) {
            ChromatogramSetup.requireIdentifications(snapshot);
        }
        ReferenceData references = UserSettings.referenceData();
        ValidationResult result = request(chromatogram, snapshot, open, settings.values())
                .withReferences(references)
                .withProgress(
                        stage -> progress.accept((stage.ordinal() + 0.5) / ValidationRequest.Stage.values().length))
                .call();
        Review review = result.review();
        if (!settings.writes() || review.validation().refusal().isPresent()) {
            return new Judged(snapshot, result, references.faults(), Optional.empty());
        }
        LocatedPeakList placed = table.isPresent()
                ? PeakConversion.ofTable(snapshot, review, open.flatMap(OpenChromatograms.State::signal))
                : PeakConversion.ofChromatogram(snapshot, review.project().assumedMethod());
        HostEdit marks = MarkWriter.all(chromatogram, snapshot, placed, review, table);
        return new Judged(snapshot, result, references.faults(), Optional.of(marks));
    }

    /** Starts from the project that is open in the window, if there is one, so that the analyst's decisions hold. */
    private static ValidationRequest request(
            HostChromatogram chromatogram,
            Snapshot snapshot,
            Optional<OpenChromatograms.State> open,
            SettingValues given) {
        Optional<Method> named = given.given(Settings.METHOD).map(Methods::read);
        ChromatogramSetup setup = ChromatogramSetup.of(
                snapshot, () -> open.map(OpenChromatograms.State::signal).orElseGet(chromatogram::trace), named);
        // The period that the chromatogram states goes ahead of the one in a method file.
        SettingValues settings = given.withOptional(
                Settings.PERIOD,
                given.given(Settings.PERIOD)
                        .or(() -> setup.method().modulationPeriod().stream()
                                .boxed()
                                .filter(any -> named.isPresent())
                                .findAny()));
        ChromatogramSource source = new ChromatogramSource(snapshot);
        if (open.isPresent()) {
            OpenChromatograms.State state = open.get();
            return (state.table().isPresent()
                            ? ValidationRequest.of(state.project(), PeakSource.FIXED)
                            : ValidationRequest.of(source.updated(state.project(), state.snapshot()), source))
                    .withSettings(settings);
        }
        Project project = setup.project(PeakConversion.ofChromatogram(snapshot, setup.method()), setup.method())
                .withThresholds(UserSettings.values().thresholds());
        return ValidationRequest.of(project, source)
                .withSettings(settings)
                .withUnconfirmedLadder(setup.ladder())
                .withChange(configured -> requireKnownPeriod(configured, setup.estimate()));
    }

    /** A step has no user who could confirm an estimated period, so it refuses a run that would need one. */
    private static Project requireKnownPeriod(Project project, OptionalDouble estimate) {
        if (estimate.isPresent() && project.assumedMethod().modulationPeriod().isEmpty()) {
            throw new BadInputException(NLS.bind(
                    ProcessMessages.ValidateAll_signalLooksModulated,
                    project.run().name(),
                    Numbers.plain(estimate.getAsDouble())));
        }
        return project;
    }

    private static Path writeReport(Snapshot snapshot, ValidationResult result) {
        Path file = snapshot.file()
                .orElseThrow(() -> new BadInputException(
                        NLS.bind(ProcessMessages.ValidateAll_chromatogramNoFile, snapshot.name())));
        Path folder = file.resolveSibling(FileNames.stem(file) + "-isovol");
        result.citing(new Provenance.Input(
                        ProcessMessages.ValidateAll_chromatogram,
                        String.valueOf(file.getFileName()),
                        ChromatogramSetup.sources(snapshot, Method.UNKNOWN).peaksSha256()))
                .write(folder, EnumSet.of(ResultFile.REPORT_HTML, ResultFile.VERDICTS_CSV));
        return folder.resolve(ResultFile.REPORT_HTML.fileName());
    }
}
