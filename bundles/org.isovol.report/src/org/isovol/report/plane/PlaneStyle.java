package org.isovol.report.plane;

import java.util.EnumSet;
import java.util.Set;

/**
 * How the plane is shown.
 *
 * @param opacity of the simulated layers, from 0 to 1
 * @param wrapped whether second times are shown modulo the period, as the instrument records them
 */
public record PlaneStyle(Set<Layer> layers, double opacity, boolean logarithmic, boolean sideBySide, boolean wrapped) {
    /** As in the report, whose caption holds the legend. */
    public static final PlaneStyle REPORT =
            new PlaneStyle(EnumSet.of(Layer.PEAKS, Layer.EXPECTED, Layer.LABELS), 1, false, false, true);

    public PlaneStyle {
        layers = Set.copyOf(layers);
    }

    boolean shows(Layer layer) {
        return layers.contains(layer);
    }
}
