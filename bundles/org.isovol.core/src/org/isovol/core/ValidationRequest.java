package org.isovol.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.isovol.io.Models;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.BadInputException;
import org.isovol.model.Cancellation;
import org.isovol.model.Ladder;
import org.isovol.model.Limit;
import org.isovol.model.PeakList;
import org.isovol.report.Provenance;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/**
 * Asks for the verdicts on one run. It reads the peaks, looks up or predicts their reference values, fits a model
 * unless a saved one is given, and judges every name.
 *
 * <p>A request is immutable: each {@code with} method returns a new one. Bad input ends a call with a {@link
 * BadInputException}. Interrupting the calling thread ends it with a {@code CancellationException}.
 */
public final class ValidationRequest {
    /** The least memory that a judged peak takes, with its part of the report. */
    private static final long BYTES_PER_PEAK = 5000;

    private final RunInput run;
    private final SharedInputs inputs;
    private final UnaryOperator<Project> change;
    private final Optional<Ladder> unconfirmedLadder;
    private final Consumer<Stage> progress;

    /** The stages of a call, in their order. */
    public enum Stage {
        READING("Reading the peaks"),
        LOOKING_UP("Looking up reference values"),
        FITTING("Fitting the model");

        private final String label;

        Stage(String label) {
            this.label = label;
        }

        /** For a progress bar. */
        public String label() {
            return label;
        }
    }

    /**
     * A model that was fitted without judging.
     *
     * @param run the peaks that it was fitted to, with their reference values
     * @param inputFiles what was read, and must not be overwritten
     */
    public record FittedModel(IndexModel model, PeakList run, List<Path> inputFiles) {
        public FittedModel {
            inputFiles = List.copyOf(inputFiles);
        }

        /** Saves the model, for use as {@link Settings#SAVED_MODEL}. */
        public void write(Path file) {
            new OutputSet(inputFiles).add(file, Models.json(model)).write();
        }
    }

    private ValidationRequest(
            RunInput run,
            SharedInputs inputs,
            UnaryOperator<Project> change,
            Optional<Ladder> unconfirmedLadder,
            Consumer<Stage> progress) {
        this.run = run;
        this.inputs = inputs;
        this.change = change;
        this.unconfirmedLadder = unconfirmedLadder;
        this.progress = progress;
    }

    private static ValidationRequest of(RunInput run) {
        SharedInputs defaults = new SharedInputs(SettingValues.DEFAULTS, Optional.empty());
        return new ValidationRequest(run, defaults, UnaryOperator.identity(), Optional.empty(), stage -> {});
    }

    /** For a peak table, as text or xlsx. Of a workbook with several runs, {@link Settings#SHEET} must choose one. */
    public static ValidationRequest of(Path peakTable) {
        return of(new RunInput.FromTable(peakTable, Optional.empty()));
    }

    /** For a project. Its method, options, thresholds and decisions hold unless a given setting replaces them. */
    public static ValidationRequest of(Project project, PeakSource source) {
        return of(new RunInput.FromProject(project, source));
    }

    /** The same request for another run of a study. The two share their libraries and saved model, read once. */
    public ValidationRequest withTable(Path file, RunTable table) {
        return new ValidationRequest(
                new RunInput.FromTable(file, Optional.of(table)), inputs, change, unconfirmedLadder, progress);
    }

    public <T> ValidationRequest with(Setting<T> setting, T value) {
        return withSettings(inputs.settings().with(setting, value));
    }

    /** With these settings in place of all earlier ones. */
    public ValidationRequest withSettings(SettingValues settings) {
        return new ValidationRequest(run, inputs.with(settings), change, unconfirmedLadder, progress);
    }

    /** With libraries and predictors that have been read already, in place of those that the settings name. */
    public ValidationRequest withReferences(ReferenceData references) {
        SharedInputs given = new SharedInputs(inputs.settings(), Optional.of(references));
        return new ValidationRequest(run, given, change, unconfirmedLadder, progress);
    }

    /**
     * With a further change to the project, made after the settings: decisions on its peaks, or a method or model that
     * is in memory.
     */
    public ValidationRequest withChange(UnaryOperator<Project> next) {
        return new ValidationRequest(
                run, inputs, project -> next.apply(change.apply(project)), unconfirmedLadder, progress);
    }

    /**
     * Names a ladder that came with a chromatogram, and that the analyst has not chosen. A host keeps such a ladder
     * through changes of column and method, so the fit does without it if the run's names agree with each other but
     * not with it.
     */
    public ValidationRequest withUnconfirmedLadder(Optional<Ladder> ladder) {
        return new ValidationRequest(run, inputs, change, ladder, progress);
    }

    /** The listener is told as each stage begins, on the calling thread. It may throw to cancel the call. */
    public ValidationRequest withProgress(Consumer<Stage> listener) {
        return new ValidationRequest(run, inputs, change, unconfirmedLadder, listener);
    }

    /**
     * Reads the files that all runs of a study share, so that a fault in one of them is reported once.
     *
     * @return warnings on the files of thermodynamic parameters, if those are used
     */
    public List<String> readSharedFiles() {
        return inputs.readAll();
    }

    /** The project with its reference values, ready to be judged. Nothing is fitted. */
    public Project prepare() {
        return lookUp(load().project());
    }

    /** Judges the run. One that cannot be fitted is no error: its peaks are unchecked, with the reason. */
    public ValidationResult call() {
        RunInput.Loaded loaded = load();
        Optional<TableOrigin> origin =
                loaded.file().map(file -> TableOrigin.of(file, loaded.settings().mapping(), inputs));
        Review review = judge(loaded.project(), loaded.place());
        if (contradictsUnconfirmedLadder(review)) {
            FitOptions options = loaded.project().options();
            Project without = Projects.withNotes(
                    Projects.withFit(
                            loaded.project(),
                            new FitOptions(options.curve(), Optional.empty(), options.thermodynamics())),
                    List.of("The chromatogram's index ladder was left out, since most identified peaks disagree with"
                            + " it."));
            Review second = judge(without, loaded.place());
            review = second.validation().refusal().isEmpty() ? second : review;
        }
        return new ValidationResult(
                review,
                inputs.references(),
                loaded.settings().hiddenBackground(),
                List.copyOf(loaded.files().values()),
                origin,
                () -> new Provenance(Provenance.thisSoftware(), inputs.cite(loaded.files()), loaded.command()));
    }

    /** Fits the index-based model and judges nothing. A run that cannot support a model is bad input here. */
    public FittedModel fit() {
        RunInput.Loaded loaded = load();
        Project project = lookUp(loaded.project());
        begin(Stage.FITTING);
        try {
            IndexModel model =
                    IndexModelFit.fit(project.identified(), project.statuses(), project.method(), project.options());
            return new FittedModel(
                    model, project.run(), List.copyOf(loaded.files().values()));
        } catch (FitException e) {
            List<String> assumed = project.run().reading().lookup().notes();
            throw new BadInputException(
                    loaded.place() + ": " + e.getMessage()
                            + (assumed.isEmpty() ? "" : ". " + String.join(" ", assumed)),
                    e);
        }
    }

    private RunInput.Loaded load() {
        begin(Stage.READING);
        return run.load(inputs, change);
    }

    private Project lookUp(Project project) {
        begin(Stage.LOOKING_UP);
        return Projects.withReferenceValues(project, inputs.references().references());
    }

    private Review judge(Project stated, String place) {
        Project project = lookUp(stated);
        long judged = project.run().peaks().stream()
                .filter(peak -> peak.compound().index1().isPresent())
                .count();
        Limit.requireMemory(judged * BYTES_PER_PEAK, place);
        begin(Stage.FITTING);
        return Review.of(project);
    }

    private boolean contradictsUnconfirmedLadder(Review review) {
        return unconfirmedLadder.isPresent()
                && review.project().options().ladder().equals(unconfirmedLadder)
                && review.validation()
                        .model()
                        .filter(model -> model.origin().ladderContradicted())
                        .isPresent();
    }

    private void begin(Stage stage) {
        progress.accept(stage);
        Cancellation.check();
    }
}
