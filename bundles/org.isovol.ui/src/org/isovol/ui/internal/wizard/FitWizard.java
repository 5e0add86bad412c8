package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.isovol.io.ProjectFile;
import org.isovol.model.Method;
import org.isovol.retention.ModulationPeriod;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Settings;
import org.isovol.ui.internal.Tasks;
import org.isovol.ui.internal.Widgets;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** From a peak list to verdicts. It can be finished from any page on which nothing is missing. */
public final class FitWizard extends Wizard {
    private final Session session;
    private final Optional<Path> file;
    private final MethodPage method;
    private final TrainingPage training;
    private final FitPage fit = new FitPage(this::fit);
    private Optional<Source> source = Optional.empty();
    private Optional<Review> fitted = Optional.empty();

    private FitWizard(Session session, Optional<Path> file) {
        this.session = session;
        this.file = file;
        method = new MethodPage(session);
        training = new TrainingPage(session);
        setWindowTitle("Fit a retention model");
        setNeedsProgressMonitor(true);
    }

    /** For a new project. */
    public static void open(Session session, Path peaks) {
        new FitWizard(session, Optional.of(peaks)).show();
    }

    /** For the open project, whose decisions stay. */
    public static void revise(Session session) {
        new FitWizard(session, Optional.empty()).show();
    }

    private void show() {
        WizardDialog dialog = new WizardDialog(Widgets.shell(), this);
        dialog.setHelpAvailable(false);
        dialog.setPageSize(740, 480);
        dialog.open();
    }

    @Override
    public void addPages() {
        file.ifPresent(first -> addPage(new SourcePage(
                session,
                first,
                read -> start(read, Project.of(read.run(), Method.UNKNOWN).withThresholds(Settings.thresholds())))));
        addPage(method);
        addPage(training);
        addPage(fit);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        if (file.isEmpty()) {
            Project project = session.review().orElseThrow().project();
            start(
                    new Source(
                            project.run(),
                            session.sources().orElseThrow(),
                            Optional.of(project.method()),
                            ModulationPeriod.infer(project.run())),
                    project);
        }
    }

    private void start(Source read, Project project) {
        source = Optional.of(read);
        method.suit(read);
        training.suit(project);
    }

    private Tasks.Outcome<Review> fit() {
        Project project = training.project(method.method());
        Optional<Review> known = fitted.filter(review -> review.project().equals(project));
        Tasks.Outcome<Review> outcome = known.isPresent()
                ? new Tasks.Outcome<>(known, Optional.empty())
                : Tasks.await(getContainer(), "Fitting the model", () -> Review.of(project));
        fitted = outcome.value();
        fit.show(outcome);
        return outcome;
    }

    @Override
    public boolean performFinish() {
        Tasks.Outcome<Review> outcome = fit();
        outcome.failure().ifPresent(sentence -> Tasks.report("Fitting the model", sentence));
        outcome.value().ifPresent(review -> {
            if (!review.project().method().equals(Method.UNKNOWN)) {
                Settings.rememberMethod(review.project().method());
            }
            if (file.isPresent()) {
                session.open(
                        Optional.of(new ProjectFile(review, source.orElseThrow().files())), Optional.empty());
            } else {
                session.replace(review);
            }
        });
        return outcome.value().isPresent();
    }
}
