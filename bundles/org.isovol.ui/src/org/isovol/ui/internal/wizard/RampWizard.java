package org.isovol.ui.internal.wizard;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.isovol.ui.internal.session.Session;

/** Fits thermodynamic parameters and effective columns to runs at several ramps. */
public final class RampWizard extends Wizard {
    private final RunsPage runs;
    private final RampResultPage result;

    private RampWizard(Session session) {
        runs = new RunsPage(session);
        result = new RampResultPage(session, runs);
        setWindowTitle(WizardMessages.RampWizard_fitThermodynamicParameters);
        setNeedsProgressMonitor(true);
    }

    public static void open(Session session) {
        StepPage.dialog(new RampWizard(session), 740, 480).open();
    }

    @Override
    public void addPages() {
        addPage(runs);
        addPage(result);
    }

    @Override
    public boolean performFinish() {
        return result.isSaved()
                || MessageDialog.openQuestion(getShell(), getWindowTitle(), WizardMessages.RampWizard_fitNotSaved);
    }
}
