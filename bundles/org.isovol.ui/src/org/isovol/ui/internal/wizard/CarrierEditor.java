package org.isovol.ui.internal.wizard;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.BadInputException;
import org.isovol.model.Carrier;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.retention.thermo.ThermoModel;
import org.isovol.ui.internal.widgets.Widgets;

/** The carrier gas and its control: a constant flow, a constant pressure or a pressure program. */
final class CarrierEditor {
    private record Line(Text time, Text pressure) implements LineTable.Fields {
        static Line create(Composite grid, int number, Runnable edited) {
            return new Line(
                    Widgets.numberField(grid, "pressureTime" + number, edited),
                    Widgets.numberField(grid, "pressure" + number, edited));
        }

        @Override
        public Stream<Text> all() {
            return Stream.of(time, pressure);
        }

        void set(Carrier.PressurePoint point) {
            time.setText(Numbers.plain(point.time() / Units.MINUTE));
            pressure.setText(Numbers.plain(point.gaugePressure() / Units.KILOPASCAL));
        }
    }

    private final OptionalChoice<Carrier.Gas> gas;
    private final OptionalChoice<Carrier.Outlet> outlet;
    private final Text ambient;
    private final Text flow;
    private final Label result;
    private final LineTable<Line> pressures;

    /** Takes two cells of a grid. */
    CarrierEditor(Composite parent, Runnable changed) {
        Composite left = Widgets.fill(Widgets.grid(parent, 2));
        gas = new OptionalChoice<>(
                combo(
                        left,
                        WizardMessages.CarrierEditor_gas,
                        changed,
                        "",
                        WizardMessages.CarrierEditor_helium,
                        WizardMessages.CarrierEditor_hydrogen,
                        WizardMessages.CarrierEditor_nitrogen),
                List.of(Carrier.Gas.values()));
        outlet = new OptionalChoice<>(
                combo(
                        left,
                        WizardMessages.CarrierEditor_outlet,
                        changed,
                        "",
                        WizardMessages.CarrierEditor_vacuumMs,
                        WizardMessages.CarrierEditor_ambientFid),
                List.of(Carrier.Outlet.values()));
        Widgets.label(left, WizardMessages.CarrierEditor_ambientPressure);
        ambient = Widgets.numberField(left, "ambient", changed);
        ambient.setMessage("101.3");
        Widgets.label(left, WizardMessages.CarrierEditor_constantFlow);
        flow = Widgets.numberField(left, "flow", changed);
        result = Widgets.id(Widgets.paragraph(left, ""), "gasResult");
        ((GridData) result.getLayoutData()).horizontalSpan = 2;
        Composite right = Widgets.fill(Widgets.grid(parent, 1));
        Widgets.paragraph(right, WizardMessages.CarrierEditor_inletPressuresJoined);
        pressures = new LineTable<>(
                LineTable.grid(right, WizardMessages.CarrierEditor_at, WizardMessages.CarrierEditor_gauge),
                Line::create,
                changed);
    }

    private static Combo combo(Composite parent, String title, Runnable changed, String... items) {
        Widgets.label(parent, title);
        Combo combo = Widgets.id(new Combo(parent, SWT.READ_ONLY), title.toLowerCase(Locale.ROOT));
        combo.setItems(items);
        combo.addListener(SWT.Selection, event -> changed.run());
        return combo;
    }

    void set(Optional<Carrier> carrier) {
        gas.set(carrier.flatMap(Carrier::gas));
        outlet.set(carrier.flatMap(Carrier::outlet));
        Widgets.setNumber(
                ambient, carrier.map(Carrier::ambientPressure).orElse(OptionalDouble.empty()), 1 / Units.KILOPASCAL);
        Widgets.setNumber(
                flow, carrier.map(Carrier::flow).orElse(OptionalDouble.empty()), 1 / Units.MILLILITRE_PER_MINUTE);
        pressures.set(carrier.map(Carrier::inletPressures).orElse(List.of()), Line::set);
    }

    /** Empty if all fields are blank. */
    Optional<Carrier> get() {
        List<Line> filled = pressures.filledLines();
        Carrier carrier = new Carrier(
                gas.get(),
                outlet.get(),
                Widgets.number(ambient, WizardMessages.CarrierEditor_theAmbientPressure, Units.KILOPASCAL),
                filled.stream()
                        .map(line -> new Carrier.PressurePoint(
                                Units.MINUTE
                                        * (line.equals(filled.getFirst())
                                                ? Widgets.number(line.time(), WizardMessages.CarrierEditor_timePressure)
                                                        .orElse(0)
                                                : Widgets.required(
                                                        line.time(), WizardMessages.CarrierEditor_timeEachPressure)),
                                Widgets.required(line.pressure(), WizardMessages.CarrierEditor_pressureEachTime)
                                        * Units.KILOPASCAL))
                        .toList(),
                Widgets.number(flow, WizardMessages.CarrierEditor_theFlow, Units.MILLILITRE_PER_MINUTE));
        Carrier blank = new Carrier(
                Optional.empty(), Optional.empty(), OptionalDouble.empty(), List.of(), OptionalDouble.empty());
        return Optional.of(carrier).filter(stated -> !stated.equals(blank));
    }

    /** Shows the starting pressure, flow and hold-up times, which the user can compare with the instrument's. */
    void showGasState(Method method) {
        String text;
        try {
            ThermoModel model = ThermoModel.of(method, (compound, phase) -> Optional.empty());
            text = NLS.bind(WizardMessages.CarrierEditor_startKpaMl, new Object[] {
                Numbers.fixed(model.inletGaugePressure(0) / Units.KILOPASCAL, 1),
                Numbers.fixed(model.flow(0) / Units.MILLILITRE_PER_MINUTE, 2),
                Numbers.duration(model.holdUpTime(1, 0)),
                method.columns().size() > 1
                        ? " " + NLS.bind(WizardMessages.CarrierEditor_and, Numbers.duration(model.holdUpTime(2, 0)))
                        : ""
            });
        } catch (BadInputException incomplete) {
            text = WizardMessages.CarrierEditor_onlyThermodynamicModel;
        }
        result.setText(text);
        result.requestLayout();
    }
}
