package org.eclipse.chemclipse.support.history;

/** A double with those members of the host's type of this name that Isovol uses. */
public record EditInformation(String description, String editor) {}
