package org.isovol.doubles;

import org.eclipse.chemclipse.model.columns.ISeparationColumn;
import org.eclipse.chemclipse.support.model.SeparationColumnType;

/** A column, by name and polarity. */
public record FakeColumn(String getName, SeparationColumnType getSeparationColumnType) implements ISeparationColumn {

    @Override
    public String getPhase() {
        return "";
    }
}
