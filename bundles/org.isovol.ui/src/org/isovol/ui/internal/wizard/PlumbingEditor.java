package org.isovol.ui.internal.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Modulator;
import org.isovol.model.Numbers;
import org.isovol.model.Phase;
import org.isovol.model.Units;
import org.isovol.ui.internal.widgets.Widgets;

/**
 * Edits the second oven, the modulator, the transfer line and peak broadening. Parts of a method that have no field
 * here keep their loaded values.
 */
final class PlumbingEditor {
    private record Line(Text offset, Text efficiency, Text variance) {}

    private final Runnable changed;
    private final List<Line> lines = new ArrayList<>();
    private final Text loopLength;
    private final Text secondFlow;
    private final Text delay;
    private final Text lineLength;
    private final Text lineDiameter;
    private final Text lineTemperature;
    private final Button coated;
    private Method loaded = Method.UNKNOWN;

    PlumbingEditor(Composite parent, Runnable changed) {
        this.changed = changed;
        Composite grid = Widgets.grid(parent, 7);
        for (int number = 1; number <= 2; number++) {
            Widgets.label(grid, NLS.bind(WizardMessages.PlumbingEditor_column, number));
            lines.add(new Line(
                    field(grid, WizardMessages.PlumbingEditor_offset, "offset" + number, "0"),
                    field(grid, WizardMessages.PlumbingEditor_coatingEfficiency, "efficiency" + number, "1"),
                    field(grid, WizardMessages.PlumbingEditor_extraSecondSsecond, "variance" + number, "0")));
            lines.getLast().offset().setToolTipText(WizardMessages.PlumbingEditor_aboveMainOven);
            lines.getLast().variance().setToolTipText(WizardMessages.PlumbingEditor_varianceInjectionModulation);
        }
        Widgets.label(grid, WizardMessages.PlumbingEditor_modulator);
        loopLength = field(grid, WizardMessages.PlumbingEditor_length, "loopLength", "");
        loopLength.setToolTipText(WizardMessages.PlumbingEditor_secondColumnsPiece);
        secondFlow = field(grid, WizardMessages.PlumbingEditor_2NdFlow, "secondFlow", "");
        secondFlow.setToolTipText(WizardMessages.PlumbingEditor_flowModulatorOnly);
        delay = field(grid, WizardMessages.PlumbingEditor_delay, "delay", "0");
        delay.setToolTipText(WizardMessages.PlumbingEditor_fromStartPeriod);
        Widgets.label(grid, WizardMessages.PlumbingEditor_transferLine);
        lineLength = field(grid, WizardMessages.PlumbingEditor_length, "lineLength", "");
        lineDiameter = field(grid, WizardMessages.PlumbingEditor_iD, "lineDiameter", "");
        lineDiameter.setToolTipText(WizardMessages.PlumbingEditor_ifDiffersFrom);
        lineTemperature = field(grid, WizardMessages.PlumbingEditor_at, "lineTemperature", "");
        Widgets.label(grid, "");
        coated = Widgets.button(grid, SWT.CHECK, "lineCoated", WizardMessages.PlumbingEditor_transferLineEnd, changed);
        GridDataFactory.swtDefaults().span(6, 1).applyTo(coated);
    }

    private Text field(Composite grid, String title, String id, String usual) {
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).indent(6, 0).applyTo(Widgets.label(grid, title));
        Text text = Widgets.numberField(grid, id, changed);
        text.setMessage(usual);
        return text;
    }

    void set(Method method) {
        loaded = method;
        for (int i = 0; i < lines.size(); i++) {
            Column column = method.column(i + 1);
            setUnless(0, lines.get(i).offset(), column.heating().offset());
            setUnless(1, lines.get(i).efficiency(), column.broadening().coatingEfficiency());
            setUnless(0, lines.get(i).variance(), column.broadening().extraVariance());
        }
        Widgets.setNumber(
                loopLength,
                method.modulator().capillary().orElse(Column.UNKNOWN).length(),
                1);
        Widgets.setNumber(secondFlow, method.modulator().secondFlow(), 1 / Units.MILLILITRE_PER_MINUTE);
        setUnless(0, delay, method.modulator().delay());
        Column line = method.transferLine().orElse(Column.UNKNOWN);
        Widgets.setNumber(lineLength, line.length(), 1);
        Widgets.setNumber(lineDiameter, line.diameter(), 1 / Units.MILLIMETRE);
        Widgets.setNumber(
                lineTemperature,
                line.heating().fixed().stream().map(Units::celsius).findAny(),
                1);
        coated.setSelection(isCoated(line));
    }

    private static boolean isCoated(Column line) {
        return line.film().isPresent()
                ? line.film().getAsDouble() > 0
                : line.phase().isPresent();
    }

    private static void setUnless(int usual, Text field, double value) {
        field.setText(value == usual ? "" : Numbers.plain(value));
    }

    /** The column of dimension 1 or 2, with the temperature offset and the broadening from this editor. */
    Column complete(Column column, int dimension) {
        Line line = lines.get(dimension - 1);
        String of = " " + NLS.bind(WizardMessages.PlumbingEditor_ofColumn, dimension);
        return column.withHeating(heating(
                        Widgets.number(line.offset(), NLS.bind(WizardMessages.PlumbingEditor_theTemperatureOffset, of))
                                .orElse(0),
                        loaded.column(dimension).heating().fixed()))
                .withBroadening(new Column.Broadening(
                        Widgets.number(
                                        line.efficiency(),
                                        NLS.bind(WizardMessages.PlumbingEditor_theCoatingEfficiency, of))
                                .orElse(1),
                        Widgets.number(line.variance(), NLS.bind(WizardMessages.PlumbingEditor_theExtraVariance, of))
                                .orElse(0)));
    }

    private static Column.Heating heating(double offset, OptionalDouble fixed) {
        return new Column.Heating(offset, offset == 0 ? fixed : OptionalDouble.empty());
    }

    Method complete(Method method) {
        Column loop = loaded.modulator().capillary().orElse(Column.UNKNOWN);
        OptionalDouble length = Widgets.number(loopLength, WizardMessages.PlumbingEditor_theModulatorsLength);
        return method.withModulator(new Modulator(
                        Optional.of(new Column(
                                        loop.phase(),
                                        length,
                                        loop.diameter(),
                                        loop.film(),
                                        loop.plateHeight(),
                                        loop.heating(),
                                        loop.broadening()))
                                .filter(piece -> length.isPresent()),
                        Widgets.number(
                                secondFlow, WizardMessages.PlumbingEditor_theSecondFlow, Units.MILLILITRE_PER_MINUTE),
                        Widgets.number(delay, WizardMessages.PlumbingEditor_theDelay)
                                .orElse(0)))
                .withTransferLine(transferLine(method));
    }

    private Optional<Column> transferLine(Method method) {
        if (Stream.of(lineLength, lineDiameter, lineTemperature)
                .allMatch(text -> text.getText().isBlank())) {
            return Optional.empty();
        }
        Column before = loaded.transferLine().orElse(Column.UNKNOWN);
        Optional<Phase> last =
                method.columns().stream().reduce((earlier, later) -> later).flatMap(Column::phase);
        // A transfer line that had the last column's phase follows that column when its phase is changed.
        boolean kept = coated.getSelection() == isCoated(before)
                && !(before.film().isEmpty()
                        && loaded.columns().stream()
                                .anyMatch(column -> column.phase().equals(before.phase())));
        OptionalDouble fixed = Widgets.kelvin(lineTemperature, WizardMessages.PlumbingEditor_transferLinesTemperature);
        return Optional.of(new Column(
                kept ? before.phase() : last.filter(phase -> coated.getSelection()),
                Widgets.number(lineLength, WizardMessages.PlumbingEditor_transferLinesLength),
                Widgets.number(lineDiameter, WizardMessages.PlumbingEditor_transferLinesDiameter, Units.MILLIMETRE),
                kept ? before.film() : OptionalDouble.empty(),
                before.plateHeight(),
                new Column.Heating(fixed.isPresent() ? 0 : before.heating().offset(), fixed),
                before.broadening()));
    }
}
