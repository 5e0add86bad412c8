package org.isovol.ui.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.descriptor.basic.MPartDescriptor;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.isovol.core.Settings;
import org.isovol.model.Method;
import org.isovol.screen.Screen;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Examples;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Verdict;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The stand-alone window with its session, and the answers to its file dialogs. */
final class Driver extends Screen implements FileChooser {
    private final Deque<Optional<Path>> answers = new ConcurrentLinkedDeque<>();
    private final MApplication application;
    private final Session session;

    Driver() {
        super("org.isovol.ui.test");
        BundleContext bundle = FrameworkUtil.getBundle(Driver.class).getBundleContext();
        application =
                bundle.getService(bundle.getServiceReference(IWorkbench.class)).getApplication();
        session = get(() -> ContextInjectionFactory.make(Holder.class, application.getContext()).session);
        run(() -> session.chooseFilesWith(this));
    }

    /** Gets the views' session by injection, as they do. */
    static final class Holder {
        @Inject
        private Session session;
    }

    /** The ids of the views that a host would ask about before closing. */
    List<String> dirtyParts() {
        return get(() ->
                application.getContext().get(EModelService.class).findElements(application, null, MPart.class).stream()
                        .filter(MPart::isDirty)
                        .map(MPart::getElementId)
                        .sorted()
                        .toList());
    }

    EPartService parts() {
        return application.getChildren().getFirst().getContext().get(EPartService.class);
    }

    void closeView(String id) {
        run(() -> parts().hidePart(parts().findPart(id), true));
    }

    /** The views that the ui bundle's fragment declares. */
    List<MPartDescriptor> descriptors() {
        return get(() -> application.getDescriptors().stream()
                .filter(view -> String.valueOf(view.getContributionURI()).startsWith("bundleclass://org.isovol.ui/"))
                .toList());
    }

    /** Whether closing the shown project would lose something. */
    boolean isDirty() {
        return get(() -> session.project().filter(ProjectState::isDirty).isPresent());
    }

    Session session() {
        return session;
    }

    /** Closes any dialog and project, and forgets the preferences. */
    void reset() {
        answers.clear();
        run(() -> {
            Stream.of(Display.getDefault().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.getParent() != null && shell.isVisible())
                    .forEach(Shell::close);
            session.open(Optional.empty(), Optional.empty());
            UserPreferences.set(Settings.DOUBTFUL, Thresholds.DEFAULT.doubtful());
            UserPreferences.set(Settings.REJECTED, Thresholds.DEFAULT.rejected());
            UserPreferences.set(Settings.LIBRARIES, List.of());
            UserPreferences.rememberMethod(Method.UNKNOWN);
            UserPreferences.set(Settings.PARAMETER_FILES, List.of());
            session.libraries().load();
        });
        settle();
    }

    /** What the next file dialog answers. */
    Driver choosing(Path file) {
        answers.add(Optional.ofNullable(file));
        return this;
    }

    @Override
    public Optional<Path> open(String title, Kind kind) {
        return answers.remove();
    }

    @Override
    public Optional<Path> save(String title, Kind kind, String suggestedName) {
        return answers.remove();
    }

    void choose(String id, String item) {
        Combo combo = find(Combo.class, id);
        run(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Clicks a link that has one target. */
    void follow(String id) {
        Link link = find(Link.class, id);
        post(() -> link.notifyListeners(SWT.Selection, new Event()));
    }

    void settle() {
        until("the end of all jobs", () -> session.jobs().current().isEmpty());
    }

    /** Waits until so many peaks have a verdict, and all jobs have ended. */
    void judged(int peaks, Verdict verdict) {
        until(
                peaks + " " + verdict.id(),
                () -> session.review()
                        .filter(review -> review.validation().count(verdict) == peaks)
                        .isPresent());
        settle();
    }

    /** From the empty state to the verdicts on the saffron list. */
    void openExample() {
        open(Examples.file("saffron"));
    }

    /** Opens a peak list that raises no question, and waits for its verdicts. */
    void open(Path table) {
        Optional<ProjectState> before = get(session::project);
        choosing(table).menu("File", "Open peak list…");
        until("the verdicts", () -> !session.project().equals(before));
        settle();
    }

    void openInWizard(Path table) {
        choosing(table).menu("File", "Open peak list in the wizard");
    }

    /** Drops files on the window, as a file manager does. */
    void drop(Path... files) {
        post(() -> {
            Shell window = (Shell) application.getChildren().getFirst().getWidget();
            Event event = new Event();
            event.data = Stream.of(files).map(Path::toString).toArray(String[]::new);
            ((DropTarget) window.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
        });
    }
}
