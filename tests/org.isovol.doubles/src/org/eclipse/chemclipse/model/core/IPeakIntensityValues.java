package org.eclipse.chemclipse.model.core;

import java.util.List;
import java.util.Map;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IPeakIntensityValues {
    void addIntensityValue(int time, float percent);

    List<Integer> getRetentionTimes();

    Map.Entry<Integer, Float> getIntensityValue(int time);
}
