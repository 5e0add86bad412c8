package org.isovol.ui.internal.plane;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.isovol.report.plane.Layer;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlaneStyle;
import org.isovol.ui.internal.widgets.Widgets;

/** The menu for how the plane is shown. */
final class StyleControls {
    private static final List<Integer> OPACITIES = List.of(100, 80, 50, 25);
    private static final double PERCENT = 100;

    private final Runnable changed;
    /** The layers that the user has switched on or off. The others are as usual for the plane. */
    private final Map<Layer, Boolean> switched = new EnumMap<>(Layer.class);

    private Set<Layer> usual = Set.of();
    private boolean logarithmic = true;
    private boolean sideBySide;
    private boolean wrapped = true;
    private int opacity = 80;
    private boolean modulated;
    private boolean twoDimensional;
    /** Whether the plane has only a signal and its peaks, to which most entries do not apply. */
    private boolean signalOnly;

    StyleControls(Composite row, Consumer<PlaneStyle> listener) {
        changed = () -> listener.accept(style());
        Widgets.menuButton(row, "layers", PlaneMessages.StyleControls_layers, this::fill);
    }

    private void fill(Menu menu) {
        for (Layer layer : applicableLayers()) {
            entry(menu, layer.name(), layer.title(), isOn(layer), () -> switched.put(layer, !isOn(layer)));
        }
        Widgets.separator(menu);
        entry(
                        menu,
                        "logarithmic",
                        PlaneMessages.StyleControls_logIntensity,
                        logarithmic,
                        () -> logarithmic = !logarithmic)
                .setEnabled(twoDimensional);
        if (!signalOnly) {
            entry(
                    menu,
                    "sideBySide",
                    PlaneMessages.StyleControls_sideBySide,
                    sideBySide,
                    () -> sideBySide = !sideBySide);
            entry(menu, "wrapped", PlaneMessages.StyleControls_wrappedPeriod, wrapped, () -> wrapped = !wrapped)
                    .setEnabled(modulated);
            Widgets.separator(menu);
            for (int percent : OPACITIES) {
                String label = NLS.bind(PlaneMessages.StyleControls_simulationAtOpacity, percent);
                entry(menu, "opacity" + percent, label, opacity == percent, () -> opacity = percent);
            }
        }
    }

    private MenuItem entry(Menu menu, String id, String label, boolean ticked, Runnable change) {
        MenuItem item = Widgets.item(menu, SWT.CHECK, id, label, () -> {
            change.run();
            changed.run();
        });
        item.setSelection(ticked);
        return item;
    }

    private boolean isOn(Layer layer) {
        return switched.getOrDefault(layer, usual.contains(layer));
    }

    private Set<Layer> applicableLayers() {
        return signalOnly ? EnumSet.of(Layer.SIGNAL, Layer.PEAKS) : EnumSet.allOf(Layer.class);
    }

    PlaneStyle style() {
        Set<Layer> shown = applicableLayers();
        shown.removeIf(layer -> !isOn(layer));
        return new PlaneStyle(shown, opacity / PERCENT, logarithmic, sideBySide && !signalOnly, wrapped || signalOnly);
    }

    /** Offers what applies to a plane. */
    void adaptTo(Plane plane, boolean withoutModel) {
        usual = plane.usualLayers();
        modulated = plane.isModulated();
        twoDimensional = plane.isTwoDimensional();
        signalOnly = withoutModel;
        changed.run();
    }
}
