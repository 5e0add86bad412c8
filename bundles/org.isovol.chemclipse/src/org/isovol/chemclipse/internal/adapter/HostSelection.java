package org.isovol.chemclipse.internal.adapter;

import java.util.Optional;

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
        return host.peak(host.call(Call.SELECTED_PEAK, selection));
    }

    /** The host sends no event for this; the caller must. */
    public void select(Handle peak) {
        host.call(Call.SELECT_PEAK, selection, peak.object());
    }
}
