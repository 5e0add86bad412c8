package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.PageChangingEvent;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.isovol.core.PeakSource;
import org.isovol.core.Projects;
import org.isovol.core.ValidationRequest;
import org.isovol.core.ValidationRequest.Stage;
import org.isovol.io.ProjectFile;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.JobOutcome;
import org.isovol.ui.host.WizardStart;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Gathers a validation request page by page. It can be finished from any page on which nothing is missing. */
public final class FitWizard extends Wizard {
    private final MethodPage method;
    private final TrainingPage training;
    private final FitPage fit = new FitPage(this::fit);
    private Optional<SourcePage> sourcePage = Optional.empty();
    private Optional<WizardStart> start = Optional.empty();
    private PeakSource peaks = PeakSource.FIXED;

    /** The ladder that a new project came with. The user has not chosen it, so the fit may leave it out. */
    private Optional<Ladder> unconfirmedLadder = Optional.empty();

    /** The method for which the training page shows the peaks and their reference values. */
    private Optional<Method> preparedFor = Optional.empty();

    private Optional<Fitted> fitted = Optional.empty();

    /** The last result, which Finish takes if the pages still ask for the same. */
    private record Fitted(Project requested, Review review) {}

    private FitWizard(Session session) {
        method = new MethodPage(session);
        training = new TrainingPage(session);
        setWindowTitle(WizardMessages.FitWizard_fitRetentionModel);
        setNeedsProgressMonitor(true);
    }

    /** Asks for the phase that a judged table has turned out to need. Empty if it is cancelled. */
    static Optional<ProjectFile> forPhase(Session session, ProjectFile content, PeakSource peaks) {
        Project project = content.review().project();
        FitWizard wizard = new FitWizard(session);
        wizard.startNewProject(
                new WizardStart(project, content.sources(), !project.method().equals(Method.UNKNOWN)), peaks);
        wizard.method.askForPhase();
        return wizard.show();
    }

    /** Validates a peak table, after a change to what the wizard would be filled in with. Empty if it is cancelled. */
    public static Optional<ProjectFile> forTable(Session session, Path table, UnaryOperator<WizardStart> change) {
        FitWizard wizard = new FitWizard(session);
        wizard.sourcePage = Optional.of(new SourcePage(session, table, (read, rows) -> {
            wizard.startNewProject(change.apply(read), PeakSource.of(rows));
            wizard.fillPages();
        }));
        return wizard.show();
    }

    /**
     * Validates a chromatogram's peaks. Empty if it is cancelled. A method that is only guessed gives way to the last
     * one used if both have the same modulation period.
     */
    public static Optional<ProjectFile> forPeaks(Session session, WizardStart start, PeakSource peaks) {
        OptionalDouble period = start.project().method().modulationPeriod();
        boolean likeLast = period.isPresent()
                && UserPreferences.lastMethod().map(Method::modulationPeriod).equals(Optional.of(period));
        FitWizard wizard = new FitWizard(session);
        wizard.startNewProject(
                new WizardStart(start.project(), start.files(), start.methodKnown() || !likeLast), peaks);
        return wizard.show();
    }

    /** Validates the shown project again. Its decisions stay. */
    public static void revise(Session session) {
        ProjectState open = session.project().orElseThrow();
        FitWizard wizard = new FitWizard(session);
        wizard.start = Optional.of(new WizardStart(open.latest(), open.sources(), true));
        wizard.peaks = open.source();
        wizard.show()
                .filter(content -> session.project().equals(Optional.of(open)))
                .ifPresent(content -> session.replace(content.review()));
    }

    private void startNewProject(WizardStart next, PeakSource source) {
        Project project =
                next.project().withThresholds(UserPreferences.settings().thresholds());
        start = Optional.of(new WizardStart(project, next.files(), next.methodKnown()));
        peaks = source;
        unconfirmedLadder = project.options().ladder();
    }

    private Optional<ProjectFile> show() {
        WizardDialog dialog = StepPage.dialog(this, 740, 480);
        dialog.addPageChangingListener(this::beforePageChange);
        return dialog.open() == Window.OK
                ? fitted.map(last ->
                        new ProjectFile(last.review(), start.orElseThrow().files()))
                : Optional.empty();
    }

    @Override
    public void addPages() {
        sourcePage.ifPresent(this::addPage);
        addPage(method);
        addPage(training);
        addPage(fit);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        if (sourcePage.isEmpty()) {
            fillPages();
        }
    }

    private void fillPages() {
        preparedFor = Optional.empty();
        method.startFrom(start.orElseThrow());
        training.setProject(start.orElseThrow().project());
    }

    private void beforePageChange(PageChangingEvent event) {
        if (event.getCurrentPage() == method && event.getTargetPage() == training) {
            event.doit = prepare().orShowError(Stage.LOOKING_UP.label()).isPresent();
        }
    }

    /**
     * Goes back to the method and asks for the phase of column 1, if the names cannot be judged without it. It asks
     * only once, so that the peaks can be seen without verdicts too.
     */
    private boolean asksForPhase(Review review) {
        boolean asks = Projects.lacksFirstPhase(review) && !method.hasAskedForPhase();
        if (asks) {
            method.askForPhase();
            getContainer().showPage(method);
        }
        return asks;
    }

    /** Sends the request that turns the training page's project into the wanted one, under the progress bar. */
    private <T> JobOutcome<T> send(Stage stage, Project wanted, Function<ValidationRequest, T> call) {
        ValidationRequest request = ValidationRequest.of(training.withTicks(), peaks)
                .withChange(shown -> wanted)
                .withUnconfirmedLadder(unconfirmedLadder);
        return BackgroundJobs.await(
                getContainer(),
                stage.label(),
                () -> call.apply(request.withReferences(UserPreferences.referenceData())));
    }

    /** Gives the training page the peaks and the reference values for the method that has been entered. */
    private JobOutcome<Project> prepare() {
        Method stated = method.method();
        if (preparedFor.equals(Optional.of(stated))) {
            return JobOutcome.of(training.withTicks());
        }
        JobOutcome<Project> outcome =
                send(Stage.LOOKING_UP, Projects.withMethod(training.withTicks(), stated), ValidationRequest::prepare);
        outcome.value().ifPresent(prepared -> {
            training.replacePeaks(prepared);
            preparedFor = Optional.of(stated);
        });
        return outcome;
    }

    private JobOutcome<Review> fit() {
        JobOutcome<Project> prepared = prepare();
        JobOutcome<Review> outcome = prepared.value().isEmpty()
                ? new JobOutcome<>(Optional.empty(), prepared.failure())
                : judge(training.project(method.method()));
        fit.show(outcome);
        return outcome;
    }

    private JobOutcome<Review> judge(Project wanted) {
        JobOutcome<Review> outcome = fitted.filter(last -> last.requested().equals(wanted))
                .map(last -> JobOutcome.of(last.review()))
                .orElseGet(() ->
                        send(Stage.FITTING, wanted, request -> request.call().review()));
        fitted = outcome.value().map(review -> new Fitted(wanted, review));
        return outcome;
    }

    @Override
    public boolean performFinish() {
        Optional<Review> done = fit().orShowError(Stage.FITTING.label());
        if (done.filter(this::asksForPhase).isPresent()) {
            return false;
        }
        done.map(review -> review.project().method())
                .filter(used -> !used.equals(Method.UNKNOWN))
                .ifPresent(UserPreferences::rememberMethod);
        return done.isPresent();
    }
}
