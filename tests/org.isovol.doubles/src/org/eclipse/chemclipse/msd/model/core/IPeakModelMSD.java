package org.eclipse.chemclipse.msd.model.core;

import org.eclipse.chemclipse.model.core.IPeakModel;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IPeakModelMSD extends IPeakModel {}
