package org.eclipse.chemclipse.model.identifier;

import java.util.Comparator;
import org.eclipse.chemclipse.model.core.IPeak;
import org.isovol.doubles.FakeInformation;
import org.isovol.doubles.FakeTarget;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IIdentificationTarget {
    /** A verified target outranks all others. */
    static IIdentificationTarget getIdentificationTarget(IPeak peak) {
        return peak.getTargets().stream()
                .max(Comparator.comparing(IIdentificationTarget::isVerified)
                        .thenComparingDouble(
                                target -> target.getComparisonResult().getMatchFactor()))
                .orElse(null);
    }

    static IIdentificationTarget createDefaultTarget(String name, String cas, String identifier, float match) {
        return new FakeTarget(new FakeInformation(name, cas), identifier, match);
    }

    ILibraryInformation getLibraryInformation();

    IComparisonResult getComparisonResult();

    String getIdentifier();

    boolean isVerified();

    void setVerified(boolean verified);
}
