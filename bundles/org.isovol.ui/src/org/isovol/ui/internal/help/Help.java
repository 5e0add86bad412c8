package org.isovol.ui.internal.help;

import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Gives a view, a wizard page or a dialog its help. {@code topics.properties} says which page that is. */
public final class Help {
    /** The key under which e4 keeps the model element of a widget. */
    private static final String MODEL_ELEMENT = "modelElement";

    private Help() {}

    /**
     * Adds a Help button to a view, and makes F1 do the same anywhere in that view.
     *
     * @param owner the view, whose class selects the topic
     */
    public static Button button(Composite parent, Object owner) {
        Control view = parent;
        while (view.getParent() != null && !(view.getData(MODEL_ELEMENT) instanceof MPart)) {
            view = view.getParent();
        }
        attach(view, owner);
        Button button = new Button(parent, SWT.PUSH);
        button.setText(HelpMessages.Help_help);
        button.setToolTipText(HelpMessages.Help_opensManualView);
        button.addListener(SWT.Selection, event -> show(button, owner));
        return button;
    }

    /**
     * Makes F1 within a control open a topic. The help button of a JFace dialog does so too.
     *
     * @param owner the page or dialog, whose class selects the topic
     */
    public static void attach(Control control, Object owner) {
        control.addListener(SWT.Help, event -> show(control, owner));
        if (control.getDisplay().getData(Help.class.getName()) == null) {
            control.getDisplay().setData(Help.class.getName(), true);
            control.getDisplay().addFilter(SWT.KeyDown, Help::keyPressed);
        }
        control.setData(Help.class.getName(), true);
    }

    /** GTK asks for help only on Ctrl+F1 and Shift+F1, so the plain key is passed on here. */
    private static void keyPressed(Event event) {
        if (event.keyCode != SWT.F1 || event.stateMask != 0 || !(event.widget instanceof Control focused)) {
            return;
        }
        Control control = focused;
        while (control.getData(Help.class.getName()) == null && control != focused.getShell()) {
            control = control.getParent();
        }
        if (control.getData(Help.class.getName()) != null) {
            event.doit = false;
            control.notifyListeners(SWT.Help, new Event());
        }
    }

    private static void show(Control source, Object owner) {
        HelpWindow.show(source.getShell(), Topics.of(owner.getClass()).orElse(PageAddress.CONTENTS));
    }
}
