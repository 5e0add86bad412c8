package org.eclipse.chemclipse.msd.model.core;

import org.eclipse.chemclipse.model.core.IScan;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IPeakMassSpectrum extends IScan, IIonProvider {
    void addIon(IIon ion, boolean checked);
}
