package org.eclipse.chemclipse.model.columns;

import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.isovol.doubles.FakeColumn;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class SeparationColumnFactory {
    private SeparationColumnFactory() {}

    public static ISeparationColumn getSeparationColumn(String name) {
        return new FakeColumn(name, SeparationColumnType.DEFAULT);
    }
}
