package org.eclipse.chemclipse.model.core;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;
import org.eclipse.chemclipse.model.implementation.IntegrationEntry;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IPeak {
    IPeakModel getPeakModel();

    double getIntegratedArea();

    void setIntegratedArea(List<IntegrationEntry> entries, String integrator);

    String getDetectorDescription();

    void setDetectorDescription(String detector);

    String getModelDescription();

    void setMarkedAsDeleted(boolean deleted);

    boolean isActiveForAnalysis();

    Set<IIdentificationTarget> getTargets();

    Collection<String> getClassifiers();

    void addClassifier(String classifier);

    void removeClassifier(String classifier);
}
