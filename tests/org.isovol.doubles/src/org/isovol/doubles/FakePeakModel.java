package org.isovol.doubles;

import java.util.List;
import org.eclipse.chemclipse.model.core.IPeakIntensityValues;
import org.eclipse.chemclipse.model.core.IPeakModel;
import org.eclipse.chemclipse.model.core.IScan;

/** A peak's profile. Like the host's, it needs three points, one of which is at 100%. */
public class FakePeakModel implements IPeakModel {
    private final IScan apex;
    private final IPeakIntensityValues profile;
    private final float background;
    private final int top;

    public FakePeakModel(IScan apex, IPeakIntensityValues profile, float background) {
        this.apex = apex;
        this.profile = profile;
        this.background = background;
        top = profile.getRetentionTimes().stream()
                .filter(time -> profile.getIntensityValue(time).getValue() == 100
                        && profile.getRetentionTimes().size() >= 3)
                .findFirst()
                .orElseThrow();
    }

    public float getBackgroundAbundance() {
        return background;
    }

    @Override
    public int getRetentionTimeAtPeakMaximum() {
        return top;
    }

    @Override
    public IScan getPeakMaximum() {
        return apex;
    }

    @Override
    public float getPeakAbundance() {
        return apex.getTotalSignal();
    }

    @Override
    public float getIntensity(int time) {
        return profile.getIntensityValue(time).getValue();
    }

    @Override
    public List<Integer> getRetentionTimes() {
        return profile.getRetentionTimes();
    }
}
