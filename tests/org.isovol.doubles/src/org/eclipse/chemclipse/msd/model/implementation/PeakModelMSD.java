package org.eclipse.chemclipse.msd.model.implementation;

import org.eclipse.chemclipse.model.core.IPeakIntensityValues;
import org.eclipse.chemclipse.msd.model.core.IPeakMassSpectrum;
import org.eclipse.chemclipse.msd.model.core.IPeakModelMSD;
import org.isovol.doubles.FakePeakModel;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class PeakModelMSD extends FakePeakModel implements IPeakModelMSD {
    public PeakModelMSD(IPeakMassSpectrum apex, IPeakIntensityValues profile, float start, float stop) {
        super(apex, profile, (start + stop) / 2);
    }
}
