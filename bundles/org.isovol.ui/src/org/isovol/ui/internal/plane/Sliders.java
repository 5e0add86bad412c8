package org.isovol.ui.internal.plane;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.retention.Range;
import org.isovol.retention.thermo.Tuning;
import org.isovol.ui.internal.widgets.Widgets;

/** The sliders for ramp, flow and period. One that has not been moved leaves the method's own setting. */
final class Sliders {
    private static final int STEPS = 200;

    private final Composite bar;
    private final Slider ramp;
    private final Slider flow;
    private final Slider period;

    /** A logarithmic slider, whose values are rounded to two significant digits. */
    private static final class Slider {
        private final Scale scale;
        private final Label text;
        private final Range range;
        private final double unit;
        private final String unitName;
        private OptionalDouble moved = OptionalDouble.empty();

        Slider(Composite bar, String title, Range range, double unit, String unitName, Runnable changed) {
            this.range = range;
            this.unit = unit;
            this.unitName = unitName;
            Widgets.label(bar, title);
            String id = title.toLowerCase(Locale.ROOT);
            scale = Widgets.id(Widgets.wide(new Scale(bar, SWT.HORIZONTAL)), id + "Slider");
            scale.setMaximum(STEPS);
            scale.setIncrement(2);
            text = Widgets.id(Widgets.label(bar, "88.8 " + unitName + " "), id + "Value");
            GridDataFactory.swtDefaults()
                    .hint(text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                    .applyTo(text);
            scale.addListener(SWT.Selection, event -> {
                double value =
                        range.from() * Math.pow(range.to() / range.from(), (double) scale.getSelection() / STEPS);
                OptionalDouble next = OptionalDouble.of(unit * Double.parseDouble(Numbers.significant(value, 2)));
                if (!next.equals(moved)) {
                    moved = next;
                    showValue(moved);
                    changed.run();
                }
            });
        }

        void set(OptionalDouble value) {
            moved = OptionalDouble.empty();
            scale.setEnabled(value.isPresent());
            double part = Math.log(value.orElse(unit * range.from()) / unit / range.from())
                    / Math.log(range.to() / range.from());
            scale.setSelection(Math.clamp(Math.round(STEPS * part), 0, STEPS));
            showValue(value);
        }

        private void showValue(OptionalDouble value) {
            text.setText(
                    value.isPresent() ? Numbers.significant(value.getAsDouble() / unit, 3) + " " + unitName : "none");
        }
    }

    Sliders(Composite parent, Runnable changed) {
        bar = Widgets.wide(Widgets.grid(parent, 9));
        ramp = new Slider(bar, PlaneMessages.Sliders_ramp, new Range(0.5, 60), 1 / Units.MINUTE, "°C/min", changed);
        flow = new Slider(
                bar, PlaneMessages.Sliders_flow, new Range(0.1, 10), Units.MILLILITRE_PER_MINUTE, "mL/min", changed);
        period = new Slider(bar, PlaneMessages.Sliders_period, new Range(0.5, 30), 1, "s", changed);
    }

    /** Sets the sliders to a method's own values, or hides them if there is no method. */
    void setMethod(Optional<Method> method) {
        Widgets.show(bar, method.isPresent());
        method.map(Tuning::of).ifPresent(own -> {
            ramp.set(own.rate());
            flow.set(own.flow());
            period.set(own.period());
        });
    }

    Tuning tuning() {
        return new Tuning(ramp.moved, flow.moved, period.moved);
    }
}
