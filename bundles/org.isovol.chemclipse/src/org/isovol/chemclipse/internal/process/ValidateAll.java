package org.isovol.chemclipse.internal.process;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.Processor;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramSource;
import org.isovol.chemclipse.internal.run.PlacedRun;
import org.isovol.chemclipse.internal.run.Setup;
import org.isovol.chemclipse.internal.run.WriteBack;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.io.Models;
import org.isovol.io.OutputFiles;
import org.isovol.library.References;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.report.CsvReports;
import org.isovol.report.Provenance;
import org.isovol.report.Reports;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.structure.LibrarySuggester;
import org.isovol.ui.internal.PeakSource;
import org.isovol.ui.internal.Projects;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Suggestions;
import org.isovol.validation.Validation;

/** The process step that judges every identification of a chromatogram, without asking anything. */
final class ValidateAll implements Processor<StepSettings> {

    private final Supplier<References> references;

    ValidateAll(Supplier<References> references) {
        this.references = references;
    }

    @Override
    public String id() {
        return "org.isovol.chemclipse.validateAll";
    }

    @Override
    public String name() {
        return "Validate all";
    }

    @Override
    public String description() {
        return "Fits a retention model to the identified peaks and judges every name by it.";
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
        Snapshot snapshot = chromatogram.snapshot();
        Optional<Desk.Open> open = Desk.viewer().flatMap(viewer -> viewer.project(chromatogram));
        Optional<Path> table = open.flatMap(Desk.Open::table);
        if (table.isEmpty()) {
            Setup.requireIdentifications(snapshot);
        }
        Review review = review(chromatogram, snapshot, open, settings);
        messages.heedCancel();
        Validation validation = review.validation();
        validation
                .refusal()
                .ifPresentOrElse(
                        reason -> messages.warn("No peak of " + snapshot.name() + " was judged: " + reason + "."),
                        () -> messages.inform(snapshot.name() + ": " + validation.counts() + "."));
        Stream.concat(validation.notes().stream(), validation.run().reading().notes().stream())
                .forEach(messages::inform);
        if (settings.writes() && validation.refusal().isEmpty()) {
            PlacedRun placed = table.isPresent()
                    ? PlacedRun.ofTable(snapshot, review, open.flatMap(Desk.Open::signal))
                    : PlacedRun.of(snapshot, review.project().method());
            WriteBack.all(chromatogram, snapshot, placed, review, table);
        }
        Desk.viewer().ifPresent(viewer -> viewer.show(chromatogram, review, snapshot, table));
        if (settings.reports()) {
            messages.inform("Report: " + report(snapshot, review));
        }
    }

    /** Goes on from the project that is open in the window, so that the analyst's choices there hold. */
    private Review review(
            HostChromatogram chromatogram, Snapshot snapshot, Optional<Desk.Open> open, StepSettings settings) {
        Optional<IndexModel> saved = settings.modelFile().map(Models::read);
        Optional<Method> given = settings.methodFile().map(Methods::read).or(() -> saved.map(IndexModel::method));
        boolean settled = settings.period().isPresent() || open.isPresent();
        Setup setup = Setup.of(snapshot, settled ? Optional::empty : chromatogram::trace, given);
        Method stated = open.filter(any -> given.isEmpty())
                .map(present -> present.project().method())
                .orElse(setup.method());
        Method method = Setup.at(settings.period(), stated);
        if (setup.estimate().isPresent()) {
            throw new BadInputException("the signal of " + snapshot.name() + " looks modulated every "
                    + Numbers.plain(setup.estimate().getAsDouble())
                    + " s, but no period is stated. Enter it in this step's settings");
        }
        Project project = open.map(present -> continued(present, snapshot, method))
                .orElseGet(() -> setup.project(PlacedRun.of(snapshot, method), method));
        if (saved.isPresent()) {
            project = new Project(
                    project.run(), method, FitOptions.DEFAULT, saved, project.thresholds(), project.decisions());
        }
        Review review = Review.of(Projects.completed(project, references.get()));
        return open.isPresent() ? review : setup.checked(review);
    }

    private static Project continued(Desk.Open open, Snapshot snapshot, Method method) {
        return open.table().isPresent()
                ? PeakSource.FILE.under(open.project(), method)
                : new ChromatogramSource(snapshot).moved(open.project(), open.snapshot(), method);
    }

    private Path report(Snapshot snapshot, Review review) {
        Path file = snapshot.file()
                .orElseThrow(() -> new BadInputException("the chromatogram " + snapshot.name()
                        + " has no file to write a report beside; save it first"));
        Path folder = file.resolveSibling(FileNames.stem(file) + "-isovol");
        Provenance provenance = new Provenance(
                Provenance.thisSoftware(),
                List.of(new Provenance.Input(
                        "Chromatogram",
                        String.valueOf(file.getFileName()),
                        Setup.sources(snapshot).peaksSha256())),
                Optional.empty());
        Suggestions suggestions = Suggestions.of(review, LibrarySuggester.quick(references.get()));
        OutputFiles.write(Map.of(
                folder.resolve("report.html"), Reports.htmlFile(review, provenance, suggestions),
                folder.resolve("verdicts.csv"),
                        CsvReports.verdicts(review, suggestions).getBytes(StandardCharsets.UTF_8)));
        return folder.resolve("report.html");
    }
}
