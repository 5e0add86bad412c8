package org.isovol.doubles;

import org.eclipse.chemclipse.model.identifier.IComparisonResult;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;
import org.eclipse.chemclipse.model.identifier.ILibraryInformation;

/** An identification. */
public final class FakeTarget implements IIdentificationTarget {

    private record Match(float getMatchFactor, float getReverseMatchFactor) implements IComparisonResult {}

    private final ILibraryInformation information;
    private final String identifier;
    private final float match;
    private float reverse;
    private boolean verified;

    public FakeTarget(ILibraryInformation information, String identifier, float match) {
        this.information = information;
        this.identifier = identifier;
        this.match = match;
    }

    @Override
    public ILibraryInformation getLibraryInformation() {
        return information;
    }

    @Override
    public IComparisonResult getComparisonResult() {
        return new Match(match, reverse);
    }

    public void setReverseMatch(float factor) {
        reverse = factor;
    }

    @Override
    public String getIdentifier() {
        return identifier;
    }

    @Override
    public boolean isVerified() {
        return verified;
    }

    @Override
    public void setVerified(boolean flag) {
        verified = flag;
    }

    @Override
    public String toString() {
        return information.getName() + " " + match + (verified ? " verified" : "") + " by " + identifier + " ["
                + information.getComments() + "]";
    }
}
