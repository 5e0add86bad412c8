package org.eclipse.chemclipse.ux.extension.xxd.ui.swt.editors;

import org.eclipse.chemclipse.model.selection.IChromatogramSelection;
import org.eclipse.swt.widgets.Composite;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class ExtendedChromatogramUI extends Composite {
    private final IChromatogramSelection selection;

    public ExtendedChromatogramUI(Composite parent, IChromatogramSelection selection) {
        super(parent, 0);
        this.selection = selection;
    }

    public IChromatogramSelection getChromatogramSelection() {
        return selection;
    }
}
