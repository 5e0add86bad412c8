package org.eclipse.chemclipse.model.columns;

import org.eclipse.chemclipse.support.model.SeparationColumnType;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface ISeparationColumn {
    String getName();

    String getPhase();

    SeparationColumnType getSeparationColumnType();
}
