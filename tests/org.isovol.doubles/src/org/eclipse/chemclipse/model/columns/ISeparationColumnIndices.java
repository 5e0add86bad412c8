package org.eclipse.chemclipse.model.columns;

import java.util.NavigableMap;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface ISeparationColumnIndices extends NavigableMap<Integer, IRetentionIndexEntry> {
    ISeparationColumn getSeparationColumn();
}
