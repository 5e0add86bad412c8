package org.eclipse.chemclipse.ux.extension.ui.editors;

import org.eclipse.chemclipse.model.selection.IChromatogramSelection;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IChromatogramEditor {
    IChromatogramSelection getChromatogramSelection();
}
