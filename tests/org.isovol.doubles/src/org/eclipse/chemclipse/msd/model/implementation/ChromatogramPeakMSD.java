package org.eclipse.chemclipse.msd.model.implementation;

import org.eclipse.chemclipse.msd.model.core.IChromatogramMSD;
import org.eclipse.chemclipse.msd.model.core.IPeakModelMSD;
import org.isovol.doubles.FakePeak;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class ChromatogramPeakMSD extends FakePeak {
    public ChromatogramPeakMSD(IPeakModelMSD model, IChromatogramMSD chromatogram, String description) {
        super(model, chromatogram, description);
    }
}
