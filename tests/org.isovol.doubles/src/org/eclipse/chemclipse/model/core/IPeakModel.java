package org.eclipse.chemclipse.model.core;

import java.util.List;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IPeakModel {
    int getRetentionTimeAtPeakMaximum();

    IScan getPeakMaximum();

    float getPeakAbundance();

    /** In percent of the apex. */
    float getIntensity(int time);

    List<Integer> getRetentionTimes();
}
