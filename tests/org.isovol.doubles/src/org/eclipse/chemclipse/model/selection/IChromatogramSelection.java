package org.eclipse.chemclipse.model.selection;

import org.eclipse.chemclipse.model.core.IChromatogram;
import org.eclipse.chemclipse.model.core.IPeak;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IChromatogramSelection {
    IChromatogram getChromatogram();

    IPeak getSelectedPeak();

    void setSelectedPeak(IPeak peak);

    int getStartRetentionTime();

    int getStopRetentionTime();

    void setRangeRetentionTime(int start, int stop);
}
