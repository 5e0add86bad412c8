package org.isovol.doubles;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.eclipse.chemclipse.model.core.IPeak;
import org.eclipse.chemclipse.model.core.IPeakModel;
import org.eclipse.chemclipse.model.core.IScan;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;
import org.eclipse.chemclipse.model.identifier.ILibraryInformation;

/** A Gaussian peak, which is its own model. */
public final class FakePeak implements IPeak, IPeakModel {

    private final IScan apex;
    private final int sigma;
    private final Set<IIdentificationTarget> targets = new LinkedHashSet<>();
    private final Set<String> classifiers = new TreeSet<>();
    private boolean active = true;

    /** Its σ is in milliseconds. */
    public FakePeak(IScan apex, int sigma) {
        this.apex = apex;
        this.sigma = sigma;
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
        return this;
    }

    @Override
    public double getIntegratedArea() {
        return apex.getTotalSignal() * sigma;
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
        return apex.getRetentionTime();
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
        return (float) (100 * Math.exp(-Math.pow((time - apex.getRetentionTime()) / (double) sigma, 2) / 2));
    }

    @Override
    public List<Integer> getRetentionTimes() {
        return IntStream.rangeClosed(-12, 12)
                .mapToObj(step -> apex.getRetentionTime() + step * sigma / 3)
                .toList();
    }

    @Override
    public String toString() {
        return apex.getRetentionTime() + " " + classifiers + " "
                + targets.stream().map(Object::toString).sorted().toList();
    }
}
