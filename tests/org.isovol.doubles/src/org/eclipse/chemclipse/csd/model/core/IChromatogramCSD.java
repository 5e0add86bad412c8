package org.eclipse.chemclipse.csd.model.core;

import org.eclipse.chemclipse.model.core.IChromatogram;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IChromatogramCSD extends IChromatogram {}
