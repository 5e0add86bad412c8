package org.eclipse.chemclipse.support.model;

/** A double with those members of the host's type of this name that Isovol uses. */
public enum SeparationColumnType {
    DEFAULT,
    POLAR,
    NON_POLAR,
    SEMI_POLAR
}
