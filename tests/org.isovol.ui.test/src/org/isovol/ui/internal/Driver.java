package org.isovol.ui.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.isovol.fixtures.Example;
import org.isovol.model.Method;
import org.isovol.validation.Thresholds;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Works the real widgets from the test's thread, by sending them the events that a user's actions would. */
final class Driver implements FileChooser {
    /** Polls of 20 ms: how long to wait for something before calling it missing. */
    private static final int PATIENCE = 3000;

    private final Display display = Display.getDefault();
    private final Deque<Optional<Path>> answers = new ConcurrentLinkedDeque<>();
    private final MApplication application;
    private final Session session;

    Driver() {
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

    Session session() {
        return session;
    }

    /** Closes any dialog and project, and forgets the preferences. */
    void reset() {
        answers.clear();
        run(() -> {
            Stream.of(display.getShells())
                    .filter(shell -> !shell.isDisposed() && shell.getParent() != null && shell.isVisible())
                    .forEach(Shell::close);
            session.open(Optional.empty(), Optional.empty());
            Settings.set(Thresholds.DEFAULT, List.of());
            Settings.rememberMethod(Method.UNKNOWN);
            session.shelf().load();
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

    <T> T get(Supplier<T> query) {
        return display.syncCall(query::get);
    }

    void run(Runnable action) {
        display.syncExec(action);
    }

    /** Starts an action that may open a dialog, and returns once the UI thread is free for events again. */
    void post(Runnable action) {
        display.asyncExec(action);
        run(() -> {});
    }

    <T> T await(String what, Supplier<Optional<T>> query) {
        for (int poll = 0; poll < PATIENCE; poll++) {
            Optional<T> found = get(query);
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(20_000_000);
        }
        throw new AssertionError("missing: " + what + "; on screen: "
                + get(() -> controls()
                        .map(Driver::text)
                        .filter(text -> !text.isEmpty())
                        .toList()));
    }

    void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }

    void settle() {
        until("the end of all jobs", () -> session.tasks().current().isEmpty());
    }

    private Stream<Control> controls() {
        return Arrays.asList(display.getShells()).reversed().stream()
                .flatMap(Driver::within)
                .filter(Control::isVisible);
    }

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Driver::within)
                        : Stream.empty());
    }

    private static String text(Control control) {
        return switch (control) {
            case Button button -> button.getText().replace("&", "");
            case Label label -> label.getText();
            case Text field -> field.getText();
            case StyledText pane -> pane.getText();
            case Shell shell -> shell.getText();
            default -> "";
        };
    }

    /** A visible, enabled control by its id or its text; in the newest dialog first. */
    <C extends Control> C find(Class<C> type, String idOrText) {
        return await(
                idOrText,
                () -> controls()
                        .filter(type::isInstance)
                        .filter(control -> control.isEnabled()
                                && (idOrText.equals(control.getData(Widgets.ID)) || idOrText.equals(text(control))))
                        .map(type::cast)
                        .findFirst());
    }

    boolean isEnabled(String buttonText) {
        return get(() -> controls()
                .anyMatch(control ->
                        control instanceof Button && buttonText.equals(text(control)) && control.isEnabled()));
    }

    /** Waits for a text to be on the screen, and returns the whole of it. */
    String sees(String part) {
        return await(
                part,
                () -> controls()
                        .map(Driver::text)
                        .filter(text -> text.contains(part))
                        .findFirst());
    }

    void click(String idOrText) {
        Button button = find(Button.class, idOrText);
        post(() -> {
            if ((button.getStyle() & SWT.RADIO) != 0) {
                Stream.of(button.getParent().getChildren())
                        .filter(other -> other instanceof Button && (other.getStyle() & SWT.RADIO) != 0)
                        .forEach(other -> ((Button) other).setSelection(false));
            }
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
    }

    void type(String id, String text) {
        Text field = find(Text.class, id);
        run(() -> field.setText(text));
    }

    /** Types into a dialog's only field. */
    void typeInto(Shell dialog, String text) {
        run(() -> within(dialog)
                .filter(control -> control instanceof Text field && field.getEditable())
                .forEach(field -> ((Text) field).setText(text)));
    }

    void enter(String id, String text) {
        type(id, text);
        Text field = find(Text.class, id);
        post(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Opens a control's menu and picks an entry. */
    void pick(String controlId, String itemId) {
        Control control = find(Control.class, controlId);
        post(() -> {
            control.getMenu().notifyListeners(SWT.Show, new Event());
            Stream.of(control.getMenu().getItems())
                    .filter(item -> itemId.equals(item.getData(Widgets.ID)) && item.isEnabled())
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Picks an entry of the window's main menu, which goes through the e4 command. */
    void menu(String title, String entry) {
        Shell window = await(
                "the window",
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.getMenuBar() != null)
                        .findFirst());
        Menu menu = get(() -> Stream.of(window.getMenuBar().getItems())
                .filter(item -> item.getText().replace("&", "").equals(title))
                .findFirst()
                .orElseThrow()
                .getMenu());
        run(() -> menu.notifyListeners(SWT.Show, new Event()));
        MenuItem item = await(
                entry,
                () -> Stream.of(menu.getItems())
                        .filter(each -> each.getText().replace("&", "").startsWith(entry) && each.isEnabled())
                        .findFirst());
        post(() -> {
            menu.notifyListeners(SWT.Hide, new Event());
            item.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** The cells of one column of a table, from the top. */
    List<String> column(String tableId, int column) {
        Table table = find(Table.class, tableId);
        return get(() ->
                Stream.of(table.getItems()).map(item -> item.getText(column)).toList());
    }

    void selectRow(String tableId, int index) {
        Table table = find(Table.class, tableId);
        run(() -> {
            table.setSelection(index);
            Event event = new Event();
            event.item = table.getItem(index);
            table.getItem(index).getText();
            table.notifyListeners(SWT.Selection, event);
        });
    }

    /** From the empty state to an example's verdicts. */
    void openExample() {
        click("Open example");
        click("Finish");
        sees("6 rejected");
        settle();
    }

    /** Keeps a picture of the screen with the build's results, for people to look at. */
    void screenshot(String name) {
        LockSupport.parkNanos(300_000_000);
        run(() -> {
            Image image = new Image(display, display.getBounds().width, display.getBounds().height);
            GC gc = new GC(display);
            gc.copyArea(image, 0, 0);
            gc.dispose();
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            image.dispose();
            loader.save(
                    Example.root()
                            .resolve("tests/org.isovol.ui.test/target/screenshot-" + name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
        });
    }
}
