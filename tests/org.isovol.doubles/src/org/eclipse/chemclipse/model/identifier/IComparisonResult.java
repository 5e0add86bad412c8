package org.eclipse.chemclipse.model.identifier;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IComparisonResult {
    float getMatchFactor();

    float getReverseMatchFactor();
}
