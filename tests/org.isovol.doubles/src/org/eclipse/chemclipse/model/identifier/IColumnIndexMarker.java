package org.eclipse.chemclipse.model.identifier;

import org.eclipse.chemclipse.model.columns.ISeparationColumn;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IColumnIndexMarker {
    float getRetentionIndex();

    ISeparationColumn getSeparationColumn();
}
