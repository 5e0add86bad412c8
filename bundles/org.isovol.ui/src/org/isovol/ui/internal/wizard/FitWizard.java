package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.PageChangingEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.library.References;
import org.isovol.model.Method;
import org.isovol.retention.ModulationPeriod;
import org.isovol.ui.internal.OpenProject;
import org.isovol.ui.internal.PeakSource;
import org.isovol.ui.internal.Projects;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Settings;
import org.isovol.ui.internal.Tasks;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** From peaks to verdicts. It can be finished from any page on which nothing is missing. */
public final class FitWizard extends Wizard {

    /**
     * What the wizard is filled in with.
     *
     * @param methodKnown whether the project's method is this run's; if not, the last one used is offered
     * @param check may put another review in the place of the fitted one, off the UI thread
     */
    public record Start(Project project, Sources files, boolean methodKnown, UnaryOperator<Review> check) {
        Start(Project project, Sources files, boolean methodKnown) {
            this(project, files, methodKnown, UnaryOperator.identity());
        }
    }

    private final Session session;
    private final PeakSource peaks;
    private final MethodPage method;
    private final TrainingPage training;
    private final FitPage fit = new FitPage(this::fit);
    private Optional<SourcePage> first = Optional.empty();
    private Optional<Start> start = Optional.empty();
    private Optional<Method> prepared = Optional.empty();
    private Optional<Review> fitted = Optional.empty();

    private FitWizard(Session session, PeakSource peaks) {
        this.session = session;
        this.peaks = peaks;
        method = new MethodPage(session);
        training = new TrainingPage(session);
        setWindowTitle("Fit a retention model");
        setNeedsProgressMonitor(true);
    }

    /** For a new project. */
    public static void open(Session session, Path peaks) {
        ofTable(session, Optional.of(peaks), UnaryOperator.identity())
                .ifPresent(content -> session.open(Optional.of(content), Optional.empty()));
    }

    /** Fits a peak table, after a change to what the wizard would be filled in with. Empty if it is cancelled. */
    public static Optional<ProjectFile> ofTable(Session session, Optional<Path> table, UnaryOperator<Start> change) {
        FitWizard wizard = new FitWizard(session, PeakSource.FILE);
        wizard.first = Optional.of(new SourcePage(
                session,
                table,
                read -> wizard.begin(change.apply(new Start(
                        Project.of(read.run(), read.method().orElse(Method.UNKNOWN))
                                .withThresholds(Settings.thresholds()),
                        read.files(),
                        read.method().isPresent())))));
        return wizard.show();
    }

    /** Fits peaks that are at hand. Empty if it is cancelled. */
    public static Optional<ProjectFile> of(Session session, Start start, PeakSource peaks) {
        FitWizard wizard = new FitWizard(session, peaks);
        wizard.start = Optional.of(start);
        return wizard.show();
    }

    /** For the shown project, whose decisions stay. */
    public static void revise(Session session) {
        OpenProject open = session.project().orElseThrow();
        of(session, new Start(open.wanted(), open.sources(), true), open.source())
                .filter(content -> session.project().equals(Optional.of(open)))
                .ifPresent(content -> session.replace(content.review()));
    }

    private Optional<ProjectFile> show() {
        WizardDialog dialog = StepPage.dialog(this, 740, 480);
        dialog.addPageChangingListener(this::turn);
        return dialog.open() == Window.OK
                ? fitted.map(
                        review -> new ProjectFile(review, start.orElseThrow().files()))
                : Optional.empty();
    }

    @Override
    public void addPages() {
        first.ifPresent(this::addPage);
        addPage(method);
        addPage(training);
        addPage(fit);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        if (first.isEmpty()) {
            begin(start.orElseThrow());
        }
    }

    private void begin(Start next) {
        start = Optional.of(next);
        prepared = Optional.empty();
        Project project = next.project();
        OptionalDouble period = project.method().modulationPeriod();
        method.suit(new Source(
                project.run(),
                next.files(),
                Optional.of(project.method()).filter(stated -> next.methodKnown()),
                period.isPresent() ? period : ModulationPeriod.infer(project.run())));
        training.suit(project);
    }

    private void turn(PageChangingEvent event) {
        if (event.getCurrentPage() == method && event.getTargetPage() == training) {
            event.doit = prepare().told("Looking up reference values").isPresent();
        }
    }

    /** The peaks and their reference values both depend on the method, so they are settled once it is. */
    private Tasks.Outcome<Project> prepare() {
        Method stated = method.method();
        if (!prepared.equals(Optional.of(stated))) {
            Project earlier = training.decided();
            References references = session.shelf().references();
            Tasks.Outcome<Project> outcome = Tasks.await(
                    getContainer(),
                    "Looking up reference values",
                    () -> Projects.completed(peaks.under(earlier, stated), references));
            if (outcome.value().isEmpty()) {
                return outcome;
            }
            training.rebase(outcome.value().get());
            prepared = Optional.of(stated);
        }
        return new Tasks.Outcome<>(Optional.of(training.decided()), Optional.empty());
    }

    private Tasks.Outcome<Review> fit() {
        Tasks.Outcome<Project> ready = prepare();
        Tasks.Outcome<Review> outcome = ready.value().isEmpty()
                ? new Tasks.Outcome<>(Optional.empty(), ready.failure())
                : fit(training.project(method.method()));
        fitted = outcome.value();
        fit.show(outcome);
        return outcome;
    }

    private Tasks.Outcome<Review> fit(Project project) {
        Optional<Review> known = fitted.filter(review -> review.project().equals(project));
        boolean otherLadder =
                !project.options().ladder().equals(training.decided().options().ladder());
        References references = session.shelf().references();
        UnaryOperator<Review> check = start.orElseThrow().check();
        return known.isPresent()
                ? new Tasks.Outcome<>(known, Optional.empty())
                : Tasks.await(
                        getContainer(),
                        "Fitting the model",
                        () -> check.apply(Review.of(otherLadder ? Projects.completed(project, references) : project)));
    }

    @Override
    public boolean performFinish() {
        Optional<Review> done = fit().told("Fitting the model");
        done.map(review -> review.project().method())
                .filter(used -> !used.equals(Method.UNKNOWN))
                .ifPresent(Settings::rememberMethod);
        return done.isPresent();
    }
}
