package org.eclipse.chemclipse.support.settings.parser;

/** A double with those members of the host's type of this name that Isovol uses. */
public record SettingsClassParser<S>(Class<S> type, Object argument) {}
