package org.eclipse.chemclipse.model.implementation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.chemclipse.model.core.IPeakIntensityValues;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class PeakIntensityValues implements IPeakIntensityValues {
    private final TreeMap<Integer, Float> values = new TreeMap<>();

    @Override
    public void addIntensityValue(int time, float percent) {
        values.put(time, percent);
    }

    @Override
    public List<Integer> getRetentionTimes() {
        return List.copyOf(values.keySet());
    }

    @Override
    public Map.Entry<Integer, Float> getIntensityValue(int time) {
        return values.floorEntry(time);
    }
}
