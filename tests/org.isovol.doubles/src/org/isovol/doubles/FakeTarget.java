package org.isovol.doubles;

import org.eclipse.chemclipse.model.identifier.IComparisonResult;
import org.eclipse.chemclipse.model.identifier.IIdentificationTarget;
import org.eclipse.chemclipse.model.identifier.ILibraryInformation;

/** An identification. */
public final class FakeTarget implements IIdentificationTarget {

    private final ILibraryInformation information;
    private final String identifier;
    private final float match;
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
        return () -> match;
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
