package org.eclipse.chemclipse.model.implementation;

/** A double with those members of the host's type of this name that Isovol uses. */
public record IntegrationEntry(double getIntegratedArea) {}
