package org.eclipse.chemclipse.model.core;

import java.util.Collection;
import java.util.Set;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IPeak {
    IPeakModel getPeakModel();

    double getIntegratedArea();

    boolean isActiveForAnalysis();

    Set<IIdentificationTarget> getTargets();

    Collection<String> getClassifiers();

    void addClassifier(String classifier);

    void removeClassifier(String classifier);
}
