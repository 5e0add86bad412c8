package org.isovol.ui.internal.wizard;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.widgets.Widgets;

/** A wizard page that checks itself on every change and says what is missing. */
abstract class StepPage extends WizardPage {
    /** Thrown for input that is still missing. It is shown as a hint, and not as an error. */
    static final class Pending extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Pending(String message) {
            super(message);
        }
    }

    private boolean built;

    StepPage(String title) {
        super(title);
        setTitle(title);
    }

    abstract void fill(Composite content);

    /**
     * Reads the fields.
     *
     * @return what to tell the user if all is well
     */
    abstract String inspect();

    @Override
    public void createControl(Composite parent) {
        Composite content = Widgets.page(parent, 1);
        setControl(content);
        Help.attach(content, this);
        fill(content);
        built = true;
        check();
    }

    /** Focuses the page, since otherwise the keyboard shortcuts of the wizard's buttons do nothing. */
    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().setFocus();
        }
    }

    /** Runs work under the wizard's progress bar, and shows any failure. */
    final <T> Optional<T> await(String name, Supplier<T> work) {
        return BackgroundJobs.await(getContainer(), name, work).orShowError(name);
    }

    /** The dialog for a wizard of such pages. */
    static WizardDialog dialog(IWizard wizard, int width, int height) {
        WizardDialog dialog = new WizardDialog(Widgets.shell(), wizard);
        dialog.setHelpAvailable(true);
        dialog.setPageSize(width, height);
        return dialog;
    }

    /** Runs something once the page has been painted, unless the wizard is closed before. */
    final void oncePainted(Runnable action) {
        getControl().getDisplay().asyncExec(() -> {
            if (!getControl().isDisposed()) {
                action.run();
            }
        });
    }

    final void check() {
        if (!built) {
            return;
        }
        try {
            show(inspect(), null, true);
        } catch (Pending e) {
            show(e.getMessage(), null, false);
        } catch (BadInputException e) {
            show("", FaultText.sentence(e), false);
        }
    }

    private void show(String message, String error, boolean complete) {
        setMessage(message);
        setErrorMessage(error);
        setPageComplete(complete);
        if (getContainer().getCurrentPage() != null) {
            getContainer().updateButtons();
        }
    }
}
