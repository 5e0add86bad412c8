package org.isovol.ui.internal.widgets;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows a long text, which the user can copy. */
public final class TextDialog extends FormDialog {
    private final String heading;
    private final String message;
    private final String text;

    public TextDialog(String title, String heading, String message, String text) {
        super(title);
        this.heading = heading;
        this.message = message;
        this.text = text;
    }

    @Override
    protected void fill(Composite content) {
        setTitle(heading);
        setMessage(message);
        Text field = new Text(content, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        field.setText(text);
        Widgets.fill(field, 680, 310);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CLIENT_ID, WidgetsMessages.TextDialog_copy, false)
                .addListener(SWT.Selection, event -> {
                    Clipboard clipboard = new Clipboard(parent.getDisplay());
                    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                    clipboard.dispose();
                });
        createButton(parent, IDialogConstants.OK_ID, WidgetsMessages.TextDialog_close, true);
    }

    @Override
    protected void check() {
        getButton(IDialogConstants.OK_ID).setFocus();
    }
}
