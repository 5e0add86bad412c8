package org.isovol.screen;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Works the real widgets from the test's thread, by sending them the events that a user's actions would. */
public class Screen {

    /** The key under which Isovol's widgets have their ids. */
    public static final String ID = "org.isovol.id";

    /** Polls of 20 ms: how long to wait for something before calling it missing. */
    private static final int PATIENCE = 3000;

    private final Display display = Display.getDefault();
    private final String module;

    /** For the tests of a module, in whose build folder the screenshots go. */
    public Screen(String module) {
        this.module = module;
    }

    public <T> T get(Supplier<T> query) {
        return display.syncCall(query::get);
    }

    public void run(Runnable action) {
        display.syncExec(action);
    }

    /** Starts an action that may open a dialog, and returns once the UI thread is free for events again. */
    public void post(Runnable action) {
        display.asyncExec(action);
        run(() -> {});
    }

    public <T> T await(String what, Supplier<Optional<T>> query) {
        for (int poll = 0; poll < PATIENCE; poll++) {
            Optional<T> found = get(query);
            if (found.isPresent()) {
                return found.get();
            }
            LockSupport.parkNanos(20_000_000);
        }
        throw new AssertionError("missing: " + what + "; on screen: "
                + get(() -> controls()
                        .map(Screen::text)
                        .filter(text -> !text.isEmpty())
                        .toList()));
    }

    public void until(String what, BooleanSupplier condition) {
        await(what, () -> Optional.of(what).filter(any -> condition.getAsBoolean()));
    }

    private Stream<Control> controls() {
        return Arrays.asList(display.getShells()).reversed().stream()
                .flatMap(Screen::within)
                .filter(Control::isVisible);
    }

    /** A control and all that it holds. */
    public static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Screen::within)
                        : Stream.empty());
    }

    private static String text(Control control) {
        return switch (control) {
            case Button button -> button.getText().replace("&", "");
            case Label label -> label.getText();
            case Link link -> link.getText();
            case Text field -> field.getText();
            case StyledText pane -> pane.getText();
            case Shell shell -> shell.getText();
            default -> "";
        };
    }

    /** A visible, enabled control by its id or its text; in the newest dialog first. */
    public <C extends Control> C find(Class<C> type, String idOrText) {
        return await(
                idOrText,
                () -> controls()
                        .filter(type::isInstance)
                        .filter(control -> control.isEnabled()
                                && (idOrText.equals(control.getData(ID)) || idOrText.equals(text(control))))
                        .map(type::cast)
                        .findFirst());
    }

    public boolean isEnabled(String buttonText) {
        return get(() -> controls()
                .anyMatch(control ->
                        control instanceof Button && buttonText.equals(text(control)) && control.isEnabled()));
    }

    /** Waits for a text to be on the screen, and returns the whole of it. */
    public String sees(String part) {
        return await(
                part,
                () -> controls()
                        .map(Screen::text)
                        .filter(text -> text.contains(part))
                        .findFirst());
    }

    public void click(String idOrText) {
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

    public void type(String id, String text) {
        Text field = find(Text.class, id);
        run(() -> field.setText(text));
    }

    /** Types into a dialog's only field. */
    public void typeInto(Shell dialog, String text) {
        run(() -> within(dialog)
                .filter(control -> control instanceof Text field && field.getEditable())
                .forEach(field -> ((Text) field).setText(text)));
    }

    public void enter(String id, String text) {
        type(id, text);
        Text field = find(Text.class, id);
        post(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
    }

    /** Types a key, with any modifiers added to it, in whichever control has the focus. */
    public void press(int key) {
        Control focus = await("the focus", () -> Optional.ofNullable(display.getFocusControl()));
        post(() -> {
            Event event = new Event();
            event.keyCode = key & SWT.KEY_MASK;
            event.character = (char) key;
            event.stateMask = key & SWT.MODIFIER_MASK;
            focus.notifyListeners(SWT.KeyDown, event);
        });
    }

    /** Makes a control's window the active one, which no window manager does on a test's display. */
    public void activate(String id) {
        Control control = find(Control.class, id);
        run(() -> control.getShell().forceActive());
    }

    /** Opens a control's menu and picks an entry. */
    public void pick(String controlId, String itemId) {
        Control control = find(Control.class, controlId);
        post(() -> {
            control.getMenu().notifyListeners(SWT.Show, new Event());
            Stream.of(control.getMenu().getItems())
                    .filter(item -> itemId.equals(item.getData(ID)) && item.isEnabled())
                    .findFirst()
                    .orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Picks an entry of the window's main menu, which goes through the e4 command. */
    public void menu(String title, String entry) {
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
    public List<String> column(String tableId, int column) {
        Table table = find(Table.class, tableId);
        return get(() ->
                Stream.of(table.getItems()).map(item -> item.getText(column)).toList());
    }

    public void selectRow(String tableId, int index) {
        Table table = find(Table.class, tableId);
        run(() -> {
            table.setSelection(index);
            Event event = new Event();
            event.item = table.getItem(index);
            table.getItem(index).getText();
            table.notifyListeners(SWT.Selection, event);
        });
    }

    /** Keeps a picture of the screen with the build's results, for people to look at. */
    public void screenshot(String name) {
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
                    Path.of(System.getProperty("isovol.root"), "tests", module, "target", "screenshot-" + name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
        });
    }
}
