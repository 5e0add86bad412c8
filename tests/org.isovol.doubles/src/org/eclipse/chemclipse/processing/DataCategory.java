package org.eclipse.chemclipse.processing;

/** A double with those members of the host's type of this name that Isovol uses. */
public enum DataCategory {
    MSD,
    CSD,
    WSD
}
