package org.isovol.ui.internal.wizard;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.Column;
import org.isovol.model.Phase;
import org.isovol.ui.internal.widgets.PhaseField;
import org.isovol.ui.internal.widgets.Widgets;

/** One line of fields for a column. */
final class ColumnEditor {
    private final String name;
    private final PhaseField phase;
    private final Text length;
    private final Text diameter;
    private final Text film;
    private final Text plateHeight;

    ColumnEditor(Composite grid, int number, Runnable changed) {
        name = " " + NLS.bind(WizardMessages.ColumnEditor_ofColumn, number);
        Widgets.label(grid, NLS.bind(WizardMessages.ColumnEditor_column, number));
        phase = new PhaseField(grid, "phase" + number, changed);
        length = Widgets.numberField(grid, "length" + number, changed);
        diameter = Widgets.numberField(grid, "diameter" + number, changed);
        film = Widgets.numberField(grid, "film" + number, changed);
        plateHeight = Widgets.numberField(grid, "plateHeight" + number, changed);
    }

    void set(Column column) {
        phase.set(column.phase().map(Phase::name).orElse(""));
        Widgets.setNumber(length, column.length(), 1);
        Widgets.setNumber(diameter, column.diameter(), 1e3);
        Widgets.setNumber(film, column.film(), 1e6);
        Widgets.setNumber(plateHeight, column.plateHeight(), 1e3);
    }

    void focusPhase() {
        // The phase is the first field in the grid.
        length.getParent().setFocus();
    }

    Column get() {
        return new Column(
                phase.phase(),
                Widgets.number(length, NLS.bind(WizardMessages.ColumnEditor_theLength, name)),
                Widgets.number(diameter, NLS.bind(WizardMessages.ColumnEditor_theDiameter, name), 1e-3),
                Widgets.number(film, NLS.bind(WizardMessages.ColumnEditor_theFilmThickness, name), 1e-6),
                Widgets.number(plateHeight, NLS.bind(WizardMessages.ColumnEditor_thePlateHeight, name), 1e-3));
    }
}
