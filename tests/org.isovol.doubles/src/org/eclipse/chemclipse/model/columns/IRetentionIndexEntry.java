package org.eclipse.chemclipse.model.columns;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IRetentionIndexEntry {
    int getRetentionTime();

    float getRetentionIndex();
}
