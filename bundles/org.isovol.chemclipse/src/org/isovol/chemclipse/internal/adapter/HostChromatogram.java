package org.isovol.chemclipse.internal.adapter;

import java.io.File;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.isovol.model.BadInputException;
import org.isovol.model.Cancellation;
import org.isovol.model.Limit;
import org.isovol.model.RawRun;
import org.isovol.model.Trace;

/** Reads one of the host's chromatograms, on any thread. Two are equal if they are the same object of the host. */
public record HostChromatogram(Host host, Handle handle) {

    /** The host may change a chromatogram while it is being copied. The copy then starts again, up to this often. */
    private static final int ATTEMPTS = 3;

    /** How many scans go into the signal's hash. Reading all is slow, as the host sums a scan's ions on every call. */
    private static final int PROBED_SCANS = 2000;

    public String name() {
        return host.text(HostMethod.NAME, handle.object());
    }

    public int peakCount() {
        return host.live(HostMethod.PEAKS, handle.object()).size();
    }

    /** A cheap hint of changes, which copies nothing. */
    public Snapshot.Revision revision() {
        return new Snapshot.Revision((int) host.number(HostMethod.CHANGES, handle.object()), peakCount());
    }

    List<Handle> peaks() {
        return host.list(HostMethod.PEAKS, handle.object()).stream()
                .map(Handle::new)
                .toList();
    }

    /**
     * A hash of the peaks, targets, header, ladder and signal, for the changes that the host neither counts nor
     * announces. It costs a small part of a snapshot. Empty if the host changes the chromatogram meanwhile.
     */
    public OptionalLong fingerprint() {
        try {
            return OptionalLong.of(fingerprint(signalHash()));
        } catch (ConcurrentModificationException | IndexOutOfBoundsException | BadInputException changing) {
            return OptionalLong.empty();
        }
    }

    private long fingerprint(long signalHash) {
        PeakCopier copier = new PeakCopier(host);
        long hash = 31 * signalHash + Objects.hash(revision(), header(), ladder(), column());
        for (Object peak : host.list(HostMethod.PEAKS, handle.object())) {
            hash = 31 * hash + copier.fingerprint(peak);
        }
        return hash;
    }

    /** Whether Isovol can make peaks in it: it has scans, is MSD or CSD, and the host has the means. */
    public boolean takesPeaks() {
        return host.has(Feature.WRITE)
                && Stream.of(HostType.MSD_CHROMATOGRAM, HostType.CSD_CHROMATOGRAM)
                        .anyMatch(type -> host.is(type, handle.object(), Feature.NEW_PEAKS))
                && host.live(HostMethod.SCANS, handle.object()).size() > 1;
    }

    /** Whether one of its peaks is still as it was copied. */
    public boolean isUnchanged(HostPeak peak) {
        return new PeakCopier(host).peak(peak.handle().object()).equals(peak);
    }

    public Snapshot snapshot() {
        if (peakCount() > Limit.PEAKS.most()) {
            throw new BadInputException(NLS.bind(
                    AdapterMessages.HostChromatogram_chromatogramMoreThan,
                    name(),
                    String.format(Locale.ROOT, "%,d", Limit.PEAKS.most())));
        }
        for (int attempt = 1; ; attempt++) {
            try {
                return copy();
            } catch (ConcurrentModificationException | IndexOutOfBoundsException | BadInputException e) {
                if (attempt == ATTEMPTS) {
                    throw new BadInputException(
                            e instanceof BadInputException
                                    ? NLS.bind(AdapterMessages.HostChromatogram_chromatogramCouldNot, e.getMessage())
                                    : AdapterMessages.HostChromatogram_chromatogramCouldNotRead,
                            e);
                }
            }
        }
    }

    private Snapshot copy() {
        Object chromatogram = handle.object();
        PeakCopier copier = new PeakCopier(host);
        long signalHash = signalHash();
        return new Snapshot(
                name(),
                revision(),
                fingerprint(signalHash),
                signalHash,
                Optional.ofNullable((File) host.call(HostMethod.FILE, chromatogram))
                        .map(File::toPath),
                header(),
                column(),
                ladder(),
                host.list(HostMethod.PEAKS, chromatogram).stream()
                        .map(peak -> copier.peak(unlessCancelled(peak)))
                        .sorted(Comparator.comparingDouble(HostPeak::time))
                        .toList());
    }

    private HostColumn column() {
        return Optional.of(handle.object())
                .filter(any -> host.has(Feature.INDICES))
                .map(chromatogram -> host.call(HostMethod.RUNGS, chromatogram))
                .map(ladder -> new PeakCopier(host).column(host.call(HostMethod.LADDER_COLUMN, ladder)))
                .orElse(HostColumn.UNKNOWN);
    }

    private List<Snapshot.Marker> ladder() {
        List<Object> entries = host.has(Feature.INDICES) ? host.list(HostMethod.RUNGS, handle.object()) : List.of();
        return entries.stream()
                .map(entry -> new Snapshot.Marker(
                        host.number(HostMethod.RUNG_INDEX, entry), host.seconds(HostMethod.RUNG_TIME, entry)))
                .toList();
    }

    private long signalHash() {
        List<?> scans = host.live(HostMethod.SCANS, handle.object());
        int count = scans.size();
        long hash = count;
        for (int i = count - 1; i >= 0; i -= Math.ceilDiv(count, PROBED_SCANS)) {
            hash = 31 * hash + Double.hashCode(host.number(HostMethod.SCAN_TIME, scans.get(i)));
            hash = 31 * hash + Double.hashCode(host.number(HostMethod.SCAN_SIGNAL, scans.get(i)));
        }
        return hash;
    }

    static <T> T unlessCancelled(T next) {
        Cancellation.check();
        return next;
    }

    Map<String, String> header() {
        Map<String, String> copy = new HashMap<>();
        if (host.call(HostMethod.HEADER, handle.object()) instanceof Map<?, ?> header) {
            header.forEach((key, value) -> copy.put(String.valueOf(key), Objects.toString(value, "")));
        }
        return copy;
    }

    /** The total signal; nothing for a file of peaks alone. */
    public Optional<Trace> trace() {
        return scans(false).map(RawRun::trace);
    }

    /** The total signal with any mass spectra, of a chromatogram that {@link #takesPeaks}. */
    public RawRun rawRun() {
        return scans(true)
                .orElseThrow(() ->
                        new BadInputException(NLS.bind(AdapterMessages.HostChromatogram_chromatogramNoSignal, name())));
    }

    /** Scans that are out of order, or whose signal is no number, are left out. */
    private Optional<RawRun> scans(boolean withSpectra) {
        Limit.SIGNAL_POINTS.require(
                host.live(HostMethod.SCANS, handle.object()).size(),
                NLS.bind(AdapterMessages.HostChromatogram_signal, name()));
        RawRun.Builder run = new RawRun.Builder();
        double last = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (Object scan : host.list(HostMethod.SCANS, handle.object())) {
            double time = host.seconds(HostMethod.SCAN_TIME, unlessCancelled(scan));
            double total = host.number(HostMethod.SCAN_SIGNAL, scan);
            if (Double.isFinite(total) && time > last) {
                if (withSpectra && host.is(HostType.SPECTRUM, scan, Feature.SPECTRA)) {
                    for (Object ion : host.live(HostMethod.IONS, scan)) {
                        run.addIon(host.number(HostMethod.ION_MASS, ion), host.number(HostMethod.ION_ABUNDANCE, ion));
                    }
                }
                run.endScan(time, total);
                last = time;
                count++;
            }
        }
        return count < 2 ? Optional.empty() : Optional.of(run.build());
    }

    /** Starts a series of changes. */
    public HostEdit edit() {
        host.require(Feature.WRITE);
        return new HostEdit(this);
    }
}
