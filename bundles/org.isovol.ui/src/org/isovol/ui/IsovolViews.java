package org.isovol.ui;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.isovol.core.FoldedRun;
import org.isovol.core.PeakSource;
import org.isovol.io.ProjectFile;
import org.isovol.model.Trace;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.MenuCommand;
import org.isovol.ui.host.OpenProject;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.host.WizardStart;
import org.isovol.ui.host.Workstation;
import org.isovol.ui.internal.commands.OpenActions;
import org.isovol.ui.internal.commands.ViewCommand;
import org.isovol.ui.internal.help.HelpCommand;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;
import org.isovol.ui.internal.verdicts.PeakMenu;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.wizard.FitWizard;
import org.isovol.validation.Project;

/**
 * The views as an application that embeds them sees them. It is obtained by e4 injection, and is for the UI thread
 * only.
 */
@Creatable
@Singleton
public final class IsovolViews {
    @Inject
    private Session session;

    /** Adds a workstation's commands to the views, and tells the listener of every change from then on. */
    public void join(Workstation workstation, Consumer<SessionChange> listener) {
        session.join(workstation, listener);
    }

    /** Tells a listener of every change, for as long as a widget lives. */
    public void listen(Widget owner, Consumer<SessionChange> listener) {
        session.listen(owner, listener);
    }

    /** Has the views ask the workstation for its status and its commands again. */
    public void commandsChanged() {
        session.commandsChanged();
    }

    public BackgroundJobs jobs() {
        return session.jobs();
    }

    public FileChooser fileChooser() {
        return session.files();
    }

    /** Replaces the system's file dialogs, which no test can drive. */
    public void chooseFilesWith(FileChooser chooser) {
        session.chooseFilesWith(chooser);
    }

    /** The views' own commands but for the preferences, by the name of their submenu. */
    public Map<String, List<MenuCommand>> menus() {
        Map<String, List<MenuCommand>> menus = new LinkedHashMap<>();
        for (ViewCommand command : ViewCommand.values()) {
            command.submenu()
                    .ifPresent(name -> menus.computeIfAbsent(name, first -> new ArrayList<>())
                            .add(command.entry(session)));
        }
        menus.put(
                ViewsMessages.IsovolViews_help,
                Stream.of(HelpCommand.values())
                        .map(help -> new MenuCommand(help.name(), help.label(), true, () -> help.run(Widgets.shell())))
                        .toList());
        return menus;
    }

    /** The command that opens the preferences. */
    public MenuCommand preferences() {
        return ViewCommand.PREFERENCES.entry(session);
    }

    /** Opens a project, a raw run or a peak table. A table is judged at once, unless the wizard must ask something. */
    public void open(Path file) {
        new OpenActions(session).open(file);
    }

    /** Opens a raw run, whatever its file is called. */
    public void openRun(Path file) {
        new OpenActions(session).openRun(file);
    }

    /** Makes a project that is not shown yet. */
    public OpenProject newProject(ProjectFile content, PeakSource source) {
        return new ProjectState(content, Optional.empty(), source);
    }

    public Optional<OpenProject> shownProject() {
        return session.project().map(OpenProject.class::cast);
    }

    /** Shows a project, or none. The one that was shown is dropped without a question unless it is held. */
    public void show(Optional<OpenProject> project) {
        session.showProject(project.map(ProjectState.class::cast));
    }

    /**
     * Shows a run that has no verdicts, with the workstation's notice, in place of any project. The project that
     * was shown is dropped unless it is held. {@link #show} ends this.
     */
    public void showRun(FoldedRun run) {
        session.showRun(new ShownRun(run, Optional.empty(), Optional.empty()));
    }

    /** The run that is shown without verdicts, at the analyst's period and phase shift. */
    public Optional<FoldedRun> shownRun() {
        return session.run().map(ShownRun::folded);
    }

    /** Keeps a project open while others are shown, or ends that. */
    public void hold(OpenProject project, boolean keep) {
        session.hold((ProjectState) project, keep);
    }

    /** Sets the measured signal that is drawn under a project's peaks. */
    public void setTrace(OpenProject project, Optional<Trace> trace) {
        session.setTrace((ProjectState) project, trace);
    }

    /** Selects the peaks at these positions of the shown project. */
    public void select(List<Integer> positions) {
        session.select(positions);
    }

    /** Changes the shown project and judges it again in the background, as one step that can be undone. */
    public void edit(UnaryOperator<Project> change) {
        session.edit(change);
    }

    /** The projects, shown or held, of which closing the application would lose something. */
    public List<OpenProject> unsavedProjects() {
        return List.copyOf(session.unsaved());
    }

    /** Asks about the shown project's unsaved decisions, and tells whether it may be closed. */
    public boolean confirmClose() {
        return new SaveActions(session).confirmClose();
    }

    /** Asks about the unsaved decisions of a project that cannot stay open, until they are saved or given up. */
    public void confirmLoss(OpenProject project) {
        new SaveActions(session).confirmLoss((ProjectState) project);
    }

    /** Opens the wizard on a chromatogram's peaks. Empty if it is cancelled. */
    public Optional<ProjectFile> validatePeaks(WizardStart start, PeakSource source) {
        return FitWizard.forPeaks(session, start, source);
    }

    /** Opens the wizard on a peak table, after a change to what it would be filled in with. Empty if cancelled. */
    public Optional<ProjectFile> validateTable(Path table, UnaryOperator<WizardStart> change) {
        return FitWizard.forTable(session, table, change);
    }

    /** Opens the wizard on the shown project. */
    public void validateAgain() {
        FitWizard.revise(session);
    }

    /** Lets {@link #validatePeak} show its dialog sooner, if that is chosen from a menu which is opening now. */
    public void prepareToValidate(Menu menu, int position) {
        new PeakMenu(session).prepare(menu, position);
    }

    /** Judges every hit of one peak of the shown project, and offers the best. */
    public void validatePeak(int position) {
        new PeakMenu(session).validate(position);
    }
}
