package org.isovol.chemclipse.internal.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Menu;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramCopy;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.chemclipse.internal.run.ChromatogramSource;
import org.isovol.chemclipse.internal.run.HeaderEntries;
import org.isovol.chemclipse.internal.run.LocatedPeakList;
import org.isovol.chemclipse.internal.run.PeakConversion;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Method;
import org.isovol.model.Trace;
import org.isovol.retention.ModulationPeriod;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.SignalAgreement;
import org.isovol.ui.Dialogs;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.WizardStart;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Starts the validation of a chromatogram: of its own peaks, of an attached table, or of one peak. */
record ValidateActions(IsovolViews views, EditorLinks links, Runnable reveal) {

    /** What a validation starts from. */
    private record ChromatogramData(
            Snapshot snapshot, Optional<Trace> signal, ChromatogramSetup setup, Sources sources) {}

    /** Opens the wizard on the chromatogram's own peaks, or on the table that it was last validated with. */
    void validateAll(EditorLink link) {
        link.refresh(Optional.of(() -> {
            if (link.judged().isEmpty()) {
                start(link, reveal);
            } else if (links.show(link)) {
                views.validateAgain();
                reveal.run();
            }
        }));
    }

    /** The link must have been read just now. */
    private void start(EditorLink link, Runnable then) {
        withData(link, read -> {
            Optional<Path> table = HeaderEntries.table(read.snapshot());
            if (table.isPresent() ? attach(link, read, table.get()) : validateOwnPeaks(link, read)) {
                then.run();
            }
        });
    }

    private static void withData(EditorLink link, Consumer<ChromatogramData> done) {
        ChromatogramCopy read = link.copy().orElseThrow();
        link.run(
                HostUiMessages.ValidateActions_readingTheChromatogram,
                progress -> new ChromatogramData(
                        read.snapshot(),
                        read.signal(),
                        read.setup(),
                        ChromatogramSetup.sources(read.snapshot(), read.setup().method())),
                done);
    }

    /** Without names there is nothing to judge. The views then show the signal, and say what is missing. */
    private boolean validateOwnPeaks(EditorLink link, ChromatogramData read) {
        if (!ChromatogramSetup.isIdentified(read.snapshot())) {
            link.linked().filter(open -> open.table().isPresent()).ifPresent(open -> {
                views.confirmLoss(open.project());
                link.setProject(Optional.empty());
            });
            if (links.show(link)) {
                link.setRemark(views.shownRun()
                        .map(run -> HostUiMessages.ValidateActions_thereNothingValidate + " " + run.status()));
                reveal.run();
            }
            return false;
        }
        Optional<Method> confirmed = confirmedMethod(read);
        if (confirmed.isEmpty()) {
            return false;
        }
        Method method = confirmed.get();

        Project project = read.setup().project(PeakConversion.ofChromatogram(read.snapshot(), method), method);
        WizardStart start =
                new WizardStart(project, read.sources(), read.setup().described());
        return showResult(
                link, read, Optional.empty(), views.validatePeaks(start, new ChromatogramSource(read.snapshot())));
    }

    /** The method, after the user has confirmed any period that was only estimated. Empty if the user cancels. */
    private static Optional<Method> confirmedMethod(ChromatogramData read) {
        Method method = read.setup().method();
        if (read.setup().estimate().isEmpty()) {
            return Optional.of(method);
        }
        return Dialogs.confirmPeriod(
                read.snapshot().name(),
                read.signal().orElseThrow(),
                read.setup().estimate().getAsDouble(),
                method);
    }

    /** Takes the peaks from a vendor's table, and the signal from the chromatogram. */
    void attach(EditorLink link) {
        views.fileChooser()
                .open(HostUiMessages.ValidateActions_attachPeakTable, FileChooser.Kind.TABLE)
                .ifPresent(file -> link.refresh(Optional.of(() -> withData(link, read -> {
                    if (attach(link, read, file)) {
                        reveal.run();
                    }
                }))));
    }

    private boolean attach(EditorLink link, ChromatogramData read, Path file) {
        Optional<ProjectFile> fitted = views.validateTable(file, start -> {
            Project project = start.project();
            Method stated =
                    start.methodKnown() ? project.method() : read.setup().method();
            OptionalDouble period = read.setup().method().modulationPeriod();
            Method method = stated.modulationPeriod().isEmpty() ? ChromatogramSetup.withPeriod(period, stated) : stated;
            if (project.run().isTwoDimensional()
                    && !method.isHeartCut()
                    && ModulationPeriod.complete(method, project.run())
                            .modulationPeriod()
                            .isEmpty()) {
                method = ChromatogramSetup.withPeriod(read.setup().estimate(), method);
            }
            LocatedPeakList placed = PeakConversion.ofTable(
                    read.snapshot(),
                    project.run(),
                    ModulationPeriod.complete(method, project.run()).modulationPeriod(),
                    read.signal());
            return new WizardStart(
                    read.setup().project(placed, method),
                    start.files(),
                    start.methodKnown() || !method.equals(Method.UNKNOWN));
        });
        return showResult(
                link,
                read,
                fitted.map(content -> content.sources().peaks()),
                fitted.map(content -> withPhaseShift(content, read)));
    }

    /**
     * Sets the phase shift that lines the signal up with the table's peaks. A data system counts modulations from the
     * start of the acquisition, which need not be at a whole period.
     */
    private static ProjectFile withPhaseShift(ProjectFile content, ChromatogramData read) {
        Review review = content.review();
        Optional<Folding> folding = review.validation().method().modulationPeriod().stream()
                .mapToObj(period -> new Folding(period, read.sources().phaseShift()))
                .findAny();
        double shift = read.signal()
                .map(signal -> SignalAgreement.of(review.project().run(), signal, folding)
                        .phaseShift())
                .orElse(0.0);
        return new ProjectFile(review, content.sources().withPhaseShift(shift));
    }

    /** Goes back from an attached table to the chromatogram's own peaks. */
    void detach(EditorLink link) {
        link.refresh(Optional.of(() -> withData(link, read -> validateOwnPeaks(link, read))));
    }

    private boolean showResult(
            EditorLink link, ChromatogramData read, Optional<Path> table, Optional<ProjectFile> fitted) {
        if (fitted.isEmpty() || link.editor().isDisposed()) {
            return false;
        }
        link.project().ifPresent(views::confirmLoss);
        link.setProject(Optional.of(LinkedProject.of(views, fitted.get(), read.snapshot(), read.signal(), table)));
        return links.show(link);
    }

    /** For when a menu opens that offers {@link #validatePeak}. */
    void prepare(EditorLink link, Function<LocatedPeakList, OptionalInt> which, Menu menu) {
        if (link.showsVerdicts()) {
            which.apply(link.placed().orElseThrow()).ifPresent(position -> views.prepareToValidate(menu, position));
        }
    }

    /** Judges one peak's hits. With no model yet, the wizard comes first. */
    void validatePeak(EditorLink link, Function<LocatedPeakList, OptionalInt> which) {
        Runnable judge = () -> {
            if (links.show(link)) {
                which.apply(link.placed().orElseThrow()).ifPresentOrElse(views::validatePeak, () -> {
                    link.setRemark(Optional.of(link.linked()
                            .flatMap(LinkedProject::table)
                            .map(table -> NLS.bind(HostUiMessages.ValidateActions_attachedTableNo, table.getFileName()))
                            .orElse(HostUiMessages.ValidateActions_peakNotActive)));
                    reveal.run();
                });
            }
        };
        Runnable judgeIfFitted = () -> {
            if (link.project().orElseThrow().review().validation().refusal().isEmpty()) {
                judge.run();
            } else {
                reveal.run();
            }
        };
        link.setRemark(Optional.empty());
        if (link.isUpToDate(which)) {
            judge.run();
        } else {
            link.refresh(Optional.of(() -> {
                if (link.judged().isPresent()) {
                    judge.run();
                } else {
                    start(link, judgeIfFitted);
                }
            }));
        }
    }
}
