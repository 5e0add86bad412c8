package org.isovol.chemclipse.internal.adapter;

/**
 * A column as the host describes it, in free text.
 *
 * @param type DEFAULT, NON_POLAR, SEMI_POLAR or POLAR
 */
public record HostColumn(String name, String phase, String type) {

    public static final HostColumn UNKNOWN = new HostColumn("", "", "DEFAULT");

    /** The name of the column under which a table's second index is kept, since a table does not say its phase. */
    public static final String SECOND = "Second dimension";
}
