package org.isovol.ui.internal.widgets;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.isovol.core.Setting;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;

/** Short ways to make the usual widgets. Each interactive one gets an id, by which tests find it. */
public final class Widgets {
    /** The key of a widget's id. */
    public static final String ID = "org.isovol.id";

    private Widgets() {}

    /** The shell that a dialog should belong to. */
    public static Shell shell() {
        Display display = Display.getDefault();
        Shell active = display.getActiveShell();
        return active != null
                ? active
                : Stream.of(display.getShells())
                        .filter(Shell::isVisible)
                        .reduce((earlier, later) -> later)
                        .orElse(null);
    }

    public static <W extends Widget> W id(W widget, String id) {
        widget.setData(ID, id);
        return widget;
    }

    /**
     * Escapes ampersands, which in a label or a tool tip would mark a shortcut. The message under a dialog's heading
     * does not need this.
     */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static void showError(String title, String sentence) {
        MessageDialog.openError(shell(), title, literal(sentence));
    }

    public static Composite grid(Composite parent, int columns) {
        Composite composite = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(composite);
        return composite;
    }

    /** A grid with margins, as a page or a view needs. */
    public static Composite page(Composite parent, int columns) {
        Composite composite = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(composite);
        return composite;
    }

    /** Controls in a line across a grid, which breaks where there is no room. */
    public static Composite row(Composite parent) {
        Composite composite = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(6).applyTo(composite);
        return wide(composite);
    }

    public static Group group(Composite parent, String title, int columns) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
        return wide(group);
    }

    /** Lets a control take the width that is left in its grid. */
    public static <C extends Control> C wide(C control) {
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Lets a control take the width and height that are left in its grid. */
    public static <C extends Control> C fill(C control) {
        return fill(control, 100, 100);
    }

    /** The same for a control in a dialog, which opens large enough to give it this many pixels. */
    public static <C extends Control> C fill(C control, int width, int height) {
        GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    /** The label of a setting's field, with its help as the tool tip. */
    public static Label label(Composite parent, Setting<?> setting) {
        Label label = label(parent, setting.label());
        label.setToolTipText(setting.help());
        return label;
    }

    /** The check box of a setting, with its help as the tool tip. */
    public static Button checkBox(Composite parent, String id, Setting<Boolean> setting, Runnable action) {
        Button box = button(parent, SWT.CHECK, id, setting.label(), action);
        box.setToolTipText(setting.help());
        return box;
    }

    /** A label across a grid that breaks into lines. */
    public static Label paragraph(Composite parent, String text) {
        Label label = wide(new Label(parent, SWT.WRAP));
        label.setText(text);
        return label;
    }

    /** Shows a text literally, and makes room for it. Does nothing if the label's view was closed meanwhile. */
    public static void setText(Label label, String text) {
        if (!label.isDisposed() && !literal(text).equals(label.getText())) {
            label.setText(literal(text));
            label.requestLayout();
        }
    }

    /** Gives a button another text, and makes room for it. */
    public static void setText(Button button, String text) {
        if (!text.equals(button.getText())) {
            button.setText(text);
            button.requestLayout();
        }
    }

    /** Shows a text with links in the figures' blue, since a dark theme's own is hard to read. */
    public static void setLinks(Link link, String markup) {
        link.setLinkForeground(colour(palette(link.getParent()).of(Symbol.CONSISTENT)));
        if (!markup.equals(link.getText())) {
            link.setText(markup);
            link.requestLayout();
        }
    }

    public static Button button(Composite parent, int style, String id, String text, Runnable action) {
        Button button = id(new Button(parent, style), id);
        button.setText(text);
        // Where a host's theme gives a check box a background, GTK paints that over the tick.
        button.setData("org.eclipse.e4.ui.css.disabled", (style & (SWT.CHECK | SWT.RADIO)) != 0);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A button that drops down a menu, filled each time it opens. */
    public static Button menuButton(Composite parent, String id, String text, Consumer<Menu> filler) {
        Button button = id(new Button(parent, SWT.PUSH), id);
        button.setText(text + " ▾");
        Menu menu = menu(button, filler);
        button.addListener(SWT.Selection, event -> {
            menu.setLocation(button.toDisplay(0, button.getSize().y));
            menu.setVisible(true);
        });
        return button;
    }

    /** A control's context menu, filled each time it opens. */
    public static Menu menu(Control control, Consumer<Menu> filler) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
        });
        control.setMenu(menu);
        return menu;
    }

    public static MenuItem item(Menu menu, String id, String text, Runnable action) {
        return item(menu, SWT.PUSH, id, text, action);
    }

    public static MenuItem item(Menu menu, int style, String id, String text, Runnable action) {
        MenuItem item = id(new MenuItem(menu, style), id);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Adds a separator, unless the menu is still empty. */
    public static void separator(Menu menu) {
        if (menu.getItemCount() > 0) {
            id(new MenuItem(menu, SWT.SEPARATOR), "separator");
        }
    }

    public static Text numberField(Composite parent, String id, Runnable changed) {
        Text text = id(new Text(parent, SWT.BORDER | SWT.RIGHT), id);
        GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> changed.run());
        return text;
    }

    /** What is typed in a field, with either decimal mark; nothing if it is blank. */
    public static OptionalDouble number(Text field, String what) {
        String text = field.getText().strip().replace(',', '.');
        if (text.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (!text.matches("[+-]?(\\d{1,9}\\.?\\d*|\\.\\d+)")) {
            throw new BadInputException(NLS.bind(WidgetsMessages.Widgets_mustNumber, what));
        }
        return OptionalDouble.of(Double.parseDouble(text));
    }

    /** The typed number in SI units, where the field's own unit is this many of them. */
    public static OptionalDouble number(Text field, String what, double unit) {
        return number(field, what).stream().map(value -> value * unit).findAny();
    }

    /** A temperature that is typed in °C. */
    public static OptionalDouble kelvin(Text field, String what) {
        return number(field, what).stream().map(Units::kelvin).findAny();
    }

    public static double required(Text field, String what) {
        return number(field, what)
                .orElseThrow(() -> new BadInputException(NLS.bind(WidgetsMessages.Widgets_enter, what)));
    }

    public static void setNumber(Text field, OptionalDouble value, double factor) {
        field.setText(value.stream()
                .mapToObj(present -> Numbers.plain(present * factor))
                .findAny()
                .orElse(""));
    }

    /** Shows or hides a control, which takes no room while hidden. */
    public static void show(Control control, boolean visible) {
        boolean changed = control.getVisible() != visible;
        control.setVisible(visible);
        if (control.getLayoutData() instanceof GridData data) {
            changed |= data.exclude == visible;
            data.exclude = !visible;
        } else if (control.getLayoutData() instanceof RowData data) {
            data.exclude = !visible;
        }
        if (changed) {
            control.requestLayout();
        }
    }

    /** The colours that suit the theme. */
    public static Palette palette(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Palette.DARK : Palette.LIGHT;
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
