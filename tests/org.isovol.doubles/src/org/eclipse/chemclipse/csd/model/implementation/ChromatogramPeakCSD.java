package org.eclipse.chemclipse.csd.model.implementation;

import org.eclipse.chemclipse.csd.model.core.IChromatogramCSD;
import org.eclipse.chemclipse.csd.model.core.IPeakModelCSD;
import org.isovol.doubles.FakePeak;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class ChromatogramPeakCSD extends FakePeak {
    public ChromatogramPeakCSD(IPeakModelCSD model, IChromatogramCSD chromatogram, String description) {
        super(model, chromatogram, description);
    }
}
