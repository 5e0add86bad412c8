package org.isovol.chemclipse.internal.adapter;

/**
 * A column as the host describes it, in free text.
 *
 * @param type DEFAULT, NON_POLAR, SEMI_POLAR or POLAR
 */
public record HostColumn(String name, String phase, String type) {

    public static final HostColumn UNKNOWN = new HostColumn("", "", "DEFAULT");
}
