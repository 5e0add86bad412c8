package org.eclipse.chemclipse.csd.model.implementation;

import org.eclipse.chemclipse.csd.model.core.IPeakModelCSD;
import org.eclipse.chemclipse.model.core.IPeakIntensityValues;
import org.eclipse.chemclipse.model.core.IScan;
import org.isovol.doubles.FakePeakModel;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class PeakModelCSD extends FakePeakModel implements IPeakModelCSD {
    public PeakModelCSD(IScan apex, IPeakIntensityValues profile, float start, float stop) {
        super(apex, profile, (start + stop) / 2);
    }
}
