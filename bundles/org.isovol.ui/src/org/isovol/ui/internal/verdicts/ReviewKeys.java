package org.isovol.ui.internal.verdicts;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.isovol.ui.internal.widgets.Widgets;

/**
 * The single keys of the review. They are taken from the widgets and not bound to commands, so they work in any host,
 * and only while the focus is in one of Isovol's views and not in a field.
 */
public final class ReviewKeys {
    private static final String ENABLED = "org.isovol.reviewKeys";
    private static final String WITHHELD = "org.isovol.withheldKeys";

    /** By the key's code and its modifiers. */
    private final Map<Integer, Runnable> actions = new HashMap<>();

    private final Control owner;

    /** The keys work for as long as a control lives and is visible. */
    ReviewKeys(Control owner) {
        this.owner = owner;
        enableIn(owner);
        Listener filter = this::pressed;
        owner.getDisplay().addFilter(SWT.KeyDown, filter);
        owner.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, filter));
    }

    /** Lets the keys work in another view too. */
    public static void enableIn(Control view) {
        view.setData(ENABLED, true);
    }

    /** Leaves some keys to a control for as long as it has the focus. */
    public static void withhold(Control control, IntPredicate keys) {
        control.setData(WITHHELD, keys);
    }

    /** The key is a lower-case letter, a digit or one of SWT's codes, with any modifiers added. */
    void bind(int key, Runnable action) {
        actions.put(key, action);
    }

    /** A button that shows its key. The key does nothing while the button is disabled. */
    Button button(Composite parent, char key, String id, String label, Runnable action) {
        Button button = Widgets.button(parent, SWT.PUSH, id, label + " (" + Character.toUpperCase(key) + ")", action);
        bind(key, () -> {
            if (button.isEnabled()) {
                action.run();
            }
        });
        return button;
    }

    private void pressed(Event event) {
        // Some layouts need Shift for the digits.
        int key = Character.isDigit(event.character) && (event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) == 0
                ? event.character
                : event.keyCode | event.stateMask & SWT.MODIFIER_MASK;
        if (actions.containsKey(key) && event.widget instanceof Control focus && takes(key, focus)) {
            event.doit = false;
            event.type = SWT.None;
            actions.get(key).run();
        }
    }

    private boolean takes(int key, Control focus) {
        return !(focus instanceof Text || focus instanceof Spinner || focus instanceof Combo)
                && !(focus.getData(WITHHELD) instanceof IntPredicate own && own.test(key))
                && owner.isVisible()
                && Stream.iterate(focus, Objects::nonNull, Control::getParent)
                        .anyMatch(control -> control.getData(ENABLED) != null);
    }
}
