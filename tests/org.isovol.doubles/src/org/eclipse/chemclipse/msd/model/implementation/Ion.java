package org.eclipse.chemclipse.msd.model.implementation;

import org.eclipse.chemclipse.msd.model.core.IIon;

/** A double with those members of the host's type of this name that Isovol uses. */
public record Ion(double getIon, float getAbundance) implements IIon {}
