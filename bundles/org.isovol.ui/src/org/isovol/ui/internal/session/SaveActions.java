package org.isovol.ui.internal.session;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.osgi.util.NLS;
import org.isovol.core.OutputSet;
import org.isovol.core.ResultFile;
import org.isovol.core.ValidationResult;
import org.isovol.io.FileNames;
import org.isovol.io.OutputFiles;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.library.Background;
import org.isovol.report.CsvReports;
import org.isovol.report.Provenance;
import org.isovol.retention.Simulation;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Review;

/** The commands that save a project or export from it. */
public record SaveActions(Session session) {
    private static final String SAVING = SessionMessages.SaveActions_savingTheProject;

    /** Replaces a file whole or not at all. Not for the UI thread. */
    public static Path write(Path file, byte[] content) {
        OutputFiles.write(Map.of(file, content));
        return file;
    }

    public void save(boolean askForFile) {
        ProjectState open = session.project().orElseThrow();
        target(open, askForFile)
                .ifPresent(file -> session.jobs().run(SAVING, session.saving(open, file), Runnable::run));
    }

    /** Saves before it returns, and tells whether it did. */
    boolean saveNow(ProjectState open) {
        Optional<Runnable> saved = target(open, false)
                .flatMap(file -> BackgroundJobs.await(
                                new ProgressMonitorDialog(Widgets.shell()), SAVING, session.saving(open, file))
                        .orShowError(SAVING));
        saved.ifPresent(Runnable::run);
        return saved.isPresent();
    }

    private Optional<Path> target(ProjectState open, boolean askForFile) {
        return open.file()
                .filter(file -> !askForFile)
                .or(() -> session.files()
                        .save(
                                SessionMessages.SaveActions_saveProject,
                                FileChooser.Kind.PROJECT,
                                FileNames.stem(open.sources().peaks()) + "." + ProjectFile.EXTENSION));
    }

    /** Asks about unsaved decisions, and tells whether the shown project may be closed. */
    public boolean confirmClose() {
        return session.project()
                .map(open -> confirm(
                        open,
                        NLS.bind(
                                SessionMessages.SaveActions_decisionsNotSaved,
                                open.latest().run().name()),
                        SessionMessages.SaveActions_save,
                        SessionMessages.SaveActions_dontSave,
                        SessionMessages.SaveActions_cancel))
                .orElse(true);
    }

    /** Asks about the unsaved decisions on a chromatogram that has been closed, until they are saved or given up. */
    public void confirmLoss(ProjectState open) {
        boolean settled = false;
        while (!settled && Widgets.shell() != null) {
            settled = confirm(
                    open,
                    NLS.bind(
                            SessionMessages.SaveActions_decisionsWereNot,
                            open.latest().run().name()),
                    SessionMessages.SaveActions_save,
                    SessionMessages.SaveActions_dontSave);
        }
    }

    private boolean confirm(ProjectState open, String question, String... answers) {
        if (!open.isDirty()) {
            return true;
        }
        String text = Widgets.literal(question);
        int answer = new MessageDialog(
                        Widgets.shell(),
                        SessionMessages.SaveActions_unsavedDecisions,
                        null,
                        text,
                        MessageDialog.QUESTION,
                        0,
                        answers)
                .open();
        return answer == 1 || answer == 0 && saveNow(open);
    }

    /** Exports one of the result files of the shown project. */
    public void export(ResultFile file) {
        ProjectState open = session.project().orElseThrow();
        Supplier<Review> review = open.latestReview();
        Provenance.Input peakList = new Provenance.Input(
                SessionMessages.SaveActions_peakList,
                open.latest().run().name(),
                open.sources().peaksSha256());
        Set<Background> hidden = session.hidden();
        String[] nameAndExtension = file.fileName().split("\\.");
        export(
                nameAndExtension[0],
                nameAndExtension[0],
                nameAndExtension[1],
                () -> ValidationResult.of(review.get(), UserPreferences.referenceData(), hidden)
                        .citing(peakList)
                        .content(file));
    }

    public void exportPositions() {
        Simulation simulation = session.preview().orElseThrow().simulation();
        exportCsv("positions", "positions", () -> CsvReports.positions(simulation));
    }

    public void exportCsv(String what, String suffix, Supplier<String> table) {
        export(what, suffix, "csv", () -> table.get().getBytes(StandardCharsets.UTF_8));
    }

    /** Asks for a file, then makes and writes its content off the UI thread. The run's own files are never replaced. */
    public void export(String what, String suffix, String extension, Supplier<byte[]> content) {
        List<Path> inputs = session.sources().stream()
                .flatMap(sources -> Stream.concat(Stream.of(sources.peaks()), sources.signal().stream()))
                .toList();
        session.files()
                .save(
                        NLS.bind(SessionMessages.SaveActions_export, what),
                        FileChooser.Kind.of(extension.toUpperCase(Locale.ROOT), extension),
                        suggestedName() + "-" + suffix + "." + extension)
                .ifPresent(file -> session.jobs()
                        .run(
                                NLS.bind(SessionMessages.SaveActions_exportingThe, what),
                                () -> new OutputSet(inputs)
                                        .add(file, content.get())
                                        .write(),
                                written -> {}));
    }

    /** Exported files are named after the shown simulation, else after the peak list or the raw run. */
    private String suggestedName() {
        return session.preview()
                .map(preview -> Path.of(preview.name().replaceAll("[^\\p{L}\\p{N} ._-]", "_")))
                .or(() -> session.sources().map(Sources::peaks))
                .or(() -> session.run().flatMap(ShownRun::file))
                .map(FileNames::stem)
                .orElse("isovol");
    }
}
