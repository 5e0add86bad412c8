package org.eclipse.chemclipse.model.identifier;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.isovol.doubles.FakeInformation;
import org.isovol.doubles.FakeTarget;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IIdentificationTarget {
    /** A verified target outranks all others, and the reverse match settles a tie. */
    static List<IIdentificationTarget> getTargetsSorted(Collection<IIdentificationTarget> targets, float index) {
        return targets.stream()
                .sorted(Comparator.comparing(IIdentificationTarget::isVerified)
                        .thenComparingDouble(
                                target -> target.getComparisonResult().getMatchFactor())
                        .thenComparingDouble(
                                target -> target.getComparisonResult().getReverseMatchFactor())
                        .reversed())
                .toList();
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
