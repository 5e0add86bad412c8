package org.isovol.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.Units;
import org.isovol.ui.internal.widgets.Widgets;

/** The oven table: a line for the start and one for each ramp. Blank lines are left out. */
final class OvenEditor {
    private record Line(int number, Text rate, Text end, Text hold) implements LineTable.Fields {
        static Line create(Composite grid, int number, Runnable edited) {
            Widgets.label(grid, NLS.bind(WizardMessages.OvenEditor_ramp, number));
            return new Line(
                    number,
                    Widgets.numberField(grid, "rate" + number, edited),
                    Widgets.numberField(grid, "to" + number, edited),
                    Widgets.numberField(grid, "hold" + number, edited));
        }

        @Override
        public Stream<Text> all() {
            return Stream.of(rate, end, hold);
        }

        void set(Oven.Ramp ramp) {
            rate.setText(Numbers.plain(ramp.rate() * Units.MINUTE));
            Widgets.setNumber(end, ramp.end().stream().map(Units::celsius).findAny(), 1);
            hold.setText(ramp.hold() > 0 ? Numbers.plain(ramp.hold() / Units.MINUTE) : "");
        }

        Oven.Ramp get() {
            String of = " " + NLS.bind(WizardMessages.OvenEditor_ofRamp, number);
            return new Oven.Ramp(
                    Widgets.required(rate, NLS.bind(WizardMessages.OvenEditor_theRate, of)) / Units.MINUTE,
                    Widgets.kelvin(end, NLS.bind(WizardMessages.OvenEditor_theFinalTemperature, of)),
                    Widgets.number(hold, NLS.bind(WizardMessages.OvenEditor_theHold, of))
                                    .orElse(0)
                            * Units.MINUTE);
        }
    }

    private final Text start;
    private final Text hold;
    private final LineTable<Line> lines;

    OvenEditor(Composite parent, Runnable changed) {
        Composite table =
                LineTable.grid(parent, "", "°C/min", WizardMessages.OvenEditor_to, WizardMessages.OvenEditor_hold);
        Widgets.label(table, WizardMessages.OvenEditor_start);
        Widgets.label(table, "");
        start = Widgets.numberField(table, "startC", changed);
        hold = Widgets.numberField(table, "startHold", changed);
        lines = new LineTable<>(table, Line::create, changed);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(table.getSize().x + 4, 120)
                .applyTo(table.getParent());
    }

    void set(Optional<Oven> oven) {
        Widgets.setNumber(
                start,
                oven.stream()
                        .mapToDouble(program -> Units.celsius(program.start()))
                        .findAny(),
                1);
        Widgets.setNumber(hold, oven.stream().mapToDouble(Oven::hold).findAny(), 1 / Units.MINUTE);
        lines.set(oven.map(Oven::ramps).orElse(List.of()), Line::set);
    }

    /** Nothing if the whole table is blank. */
    Optional<Oven> get() {
        List<Oven.Ramp> ramps = lines.filledLines().stream().map(Line::get).toList();
        if (ramps.isEmpty() && start.getText().isBlank() && hold.getText().isBlank()) {
            return Optional.empty();
        }
        return Optional.of(new Oven(
                Units.kelvin(Widgets.required(start, WizardMessages.OvenEditor_ovensStartingTemperature)),
                Widgets.number(hold, WizardMessages.OvenEditor_theFirstHold).orElse(0) * Units.MINUTE,
                ramps));
    }
}
