package org.isovol.doubles;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.chemclipse.model.core.IChromatogram;
import org.eclipse.chemclipse.model.core.IPeak;
import org.eclipse.chemclipse.model.core.IPeakIntensityValues;
import org.eclipse.chemclipse.model.core.IPeakModel;
import org.eclipse.chemclipse.model.core.IScan;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;
import org.eclipse.chemclipse.model.identifier.ILibraryInformation;
import org.eclipse.chemclipse.model.implementation.IntegrationEntry;
import org.eclipse.chemclipse.model.implementation.PeakIntensityValues;

/** A peak, which answers for its model too. */
public class FakePeak implements IPeak, IPeakModel {

    private final IPeakModel model;
    private final String description;
    private final Set<IIdentificationTarget> targets = new LinkedHashSet<>();
    private final Set<String> classifiers = new TreeSet<>();
    private String detector = "";
    private double area;
    private boolean active = true;
    private boolean deleted;

    /** A Gaussian, whose σ is in milliseconds. */
    public FakePeak(IScan apex, int sigma) {
        IPeakIntensityValues profile = new PeakIntensityValues();
        for (int step = -12; step <= 12; step++) {
            int offset = step * sigma / 3;
            profile.addIntensityValue(apex.getRetentionTime() + offset, (float)
                    (100 * Math.exp(-Math.pow(offset / (double) sigma, 2) / 2)));
        }
        model = new FakePeakModel(apex, profile, 0);
        description = "";
        area = apex.getTotalSignal() * sigma;
    }

    /** Like the host, it refuses a model that reaches beyond the scans. */
    protected FakePeak(IPeakModel model, IChromatogram chromatogram, String description) {
        this.model = model;
        this.description = description;
        if (model.getRetentionTimes().getFirst()
                        < chromatogram.getScans().getFirst().getRetentionTime()
                || model.getRetentionTimes().getLast()
                        > chromatogram.getScans().getLast().getRetentionTime()) {
            throw new IllegalArgumentException("The peak must be within the chromatogram.");
        }
    }

    /** At a time in seconds, with a σ of 60 ms and no column times. */
    public static FakePeak at(double time, double height) {
        return new FakePeak(new FakeScan((int) Math.round(1000 * time), (float) height, 0, 0), 60);
    }

    public FakePeak identified(ILibraryInformation information, double match) {
        targets.add(new FakeTarget(information, "Search", (float) match));
        return this;
    }

    public FakePeak identified(String name, double match) {
        return identified(new FakeInformation(name, ""), match);
    }

    public IIdentificationTarget best() {
        return IIdentificationTarget.getTargetsSorted(targets, 0).getFirst();
    }

    public IIdentificationTarget target(String name) {
        return targets.stream()
                .filter(target -> target.getLibraryInformation().getName().equals(name))
                .findAny()
                .orElseThrow();
    }

    public void deactivate() {
        active = false;
    }

    @Override
    public IPeakModel getPeakModel() {
        return model;
    }

    @Override
    public double getIntegratedArea() {
        return area;
    }

    @Override
    public void setIntegratedArea(List<IntegrationEntry> entries, String integrator) {
        area = entries.stream().mapToDouble(IntegrationEntry::getIntegratedArea).sum();
    }

    @Override
    public String getDetectorDescription() {
        return detector;
    }

    @Override
    public void setDetectorDescription(String text) {
        detector = text;
    }

    @Override
    public String getModelDescription() {
        return description;
    }

    @Override
    public void setMarkedAsDeleted(boolean marked) {
        deleted = marked;
    }

    public boolean isMarkedAsDeleted() {
        return deleted;
    }

    @Override
    public boolean isActiveForAnalysis() {
        return active;
    }

    @Override
    public Set<IIdentificationTarget> getTargets() {
        return targets;
    }

    @Override
    public Collection<String> getClassifiers() {
        return List.copyOf(classifiers);
    }

    @Override
    public void addClassifier(String classifier) {
        classifiers.add(classifier);
    }

    @Override
    public void removeClassifier(String classifier) {
        classifiers.remove(classifier);
    }

    @Override
    public int getRetentionTimeAtPeakMaximum() {
        return model.getRetentionTimeAtPeakMaximum();
    }

    @Override
    public IScan getPeakMaximum() {
        return model.getPeakMaximum();
    }

    @Override
    public float getPeakAbundance() {
        return model.getPeakAbundance();
    }

    @Override
    public float getIntensity(int time) {
        return model.getIntensity(time);
    }

    @Override
    public List<Integer> getRetentionTimes() {
        return model.getRetentionTimes();
    }

    @Override
    public String toString() {
        return getRetentionTimeAtPeakMaximum() + " " + classifiers + " "
                + targets.stream().map(Object::toString).sorted().toList();
    }
}
