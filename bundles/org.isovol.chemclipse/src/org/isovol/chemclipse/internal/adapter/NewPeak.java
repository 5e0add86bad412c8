package org.isovol.chemclipse.internal.adapter;

import org.isovol.detection.SignalApex;
import org.isovol.model.Peak;

/**
 * A peak that is to be made in the host.
 *
 * @param peak its column times, volume, first width and hits
 * @param detector {@link #DETECTED} or {@link #TABULATED}, which the host shows as its detector
 */
public record NewPeak(Peak peak, SignalApex apex, String detector) {

    public static final String DETECTED = "Isovol GCxGC detection";
    public static final String TABULATED = "Peak table";
}
