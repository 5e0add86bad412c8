package org.eclipse.chemclipse.model.identifier;

import org.eclipse.chemclipse.model.columns.ISeparationColumn;

/** A double with those members of the host's type of this name that Isovol uses. */
public record ColumnIndexMarker(ISeparationColumn getSeparationColumn, float getRetentionIndex)
        implements IColumnIndexMarker {}
