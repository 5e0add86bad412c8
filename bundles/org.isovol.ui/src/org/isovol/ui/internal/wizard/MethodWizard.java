package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.isovol.model.Method;
import org.isovol.ui.internal.session.Session;

/** Asks for the method of a run that has no method file. */
final class MethodWizard extends Wizard {
    private final MethodPage page;
    private final Optional<Method> start;
    private Optional<Method> given = Optional.empty();

    private MethodWizard(Session session, Optional<Method> start) {
        this.start = start;
        page = new MethodPage(session);
        page.requireAll();
        setNeedsProgressMonitor(true);
    }

    /** Empty if it is cancelled. */
    static Optional<Method> ask(Session session, Path run, Optional<Method> start) {
        MethodWizard wizard = new MethodWizard(session, start);
        wizard.setWindowTitle(NLS.bind(WizardMessages.MethodWizard_theMethodOf, run.getFileName()));
        StepPage.dialog(wizard, 740, 480).open();
        return wizard.given;
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        page.startFrom(start);
    }

    @Override
    public boolean performFinish() {
        given = Optional.of(page.method());
        return true;
    }
}
