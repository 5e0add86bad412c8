package org.isovol.ui.internal.widgets;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.ui.internal.help.Help;

/** A dialog with a heading and a message, which can be resized and lays its content out in one column. */
public abstract class FormDialog extends TitleAreaDialog {
    private final String title;

    protected FormDialog(String title) {
        super(Widgets.shell());
        this.title = title;
        setHelpAvailable(true);
    }

    protected abstract void fill(Composite content);

    /** Checks the fields and enables OK accordingly. It is first called once the buttons exist. */
    protected abstract void check();

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        getShell().setText(title);
        Help.attach(getShell(), this);
        Widgets.id(getButton(IDialogConstants.OK_ID), "ok");
        check();
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite content = Widgets.page(area, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        fill(content);
        return area;
    }

    /** Enables OK if an attempt to read the fields succeeds, and otherwise says why it did not. */
    protected void allowIf(Runnable attempt) {
        Button ok = getButton(IDialogConstants.OK_ID);
        if (ok == null) {
            return;
        }
        try {
            attempt.run();
            setErrorMessage(null);
        } catch (BadInputException e) {
            setErrorMessage(FaultText.sentence(e));
        }
        ok.setEnabled(getErrorMessage() == null);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }
}
