package org.isovol.chemclipse.internal.adapter;

import java.util.Optional;
import org.isovol.retention.Range;

/** What an editor shows: a chromatogram and the peak that is selected in it. */
public final class HostSelection {

    private final Host host;
    private final Object selection;
    private final HostChromatogram chromatogram;

    HostSelection(Host host, Object selection, HostChromatogram chromatogram) {
        this.host = host;
        this.selection = selection;
        this.chromatogram = chromatogram;
    }

    public HostChromatogram chromatogram() {
        return chromatogram;
    }

    public Optional<Handle> peak() {
        return host.peak(host.call(HostMethod.SELECTED_PEAK, selection));
    }

    /** The host's selection itself, to be sent as the payload of an event. */
    public Handle handle() {
        return new Handle(selection);
    }

    /** For when the selected peak may be gone. */
    public void selectNoPeak() {
        host.call(HostMethod.SELECT_PEAK, selection, (Object) null);
    }

    /**
     * Selects a peak, and scrolls a zoomed chart to it if it is out of view. The host sends no event for this, so the
     * caller must.
     *
     * @param run the times of the whole chromatogram, in seconds
     */
    public void select(HostPeak peak, Range run) {
        host.call(HostMethod.SELECT_PEAK, selection, peak.handle().object());
        Range shown =
                new Range(host.seconds(HostMethod.SHOWN_FROM, selection), host.seconds(HostMethod.SHOWN_TO, selection));
        if (!shown.contains(peak.time()) && shown.span() < run.span()) {
            double from = Math.clamp(peak.time() - shown.span() / 2, run.from(), run.to() - shown.span());
            host.call(HostMethod.SHOW, selection, (int) Math.ceil(1000 * from), (int) (1000 * (from + shown.span())));
        }
    }
}
