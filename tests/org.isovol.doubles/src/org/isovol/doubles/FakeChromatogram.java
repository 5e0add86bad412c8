package org.isovol.doubles;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.chemclipse.csd.model.core.IChromatogramCSD;
import org.eclipse.chemclipse.model.columns.IRetentionIndexEntry;
import org.eclipse.chemclipse.model.columns.ISeparationColumn;
import org.eclipse.chemclipse.model.columns.ISeparationColumnIndices;
import org.eclipse.chemclipse.model.core.IChromatogram;
import org.eclipse.chemclipse.model.core.IPeak;
import org.eclipse.chemclipse.model.core.IScan;
import org.eclipse.chemclipse.model.selection.IChromatogramSelection;
import org.eclipse.chemclipse.msd.model.core.IChromatogramMSD;
import org.eclipse.chemclipse.msd.model.core.IIon;
import org.eclipse.chemclipse.msd.model.implementation.Ion;
import org.eclipse.chemclipse.msd.model.implementation.PeakMassSpectrum;
import org.eclipse.chemclipse.support.history.EditInformation;
import org.eclipse.chemclipse.support.model.SeparationColumnType;
import org.isovol.model.RawRun;

/** A chromatogram, which is its own selection. */
public class FakeChromatogram implements IChromatogram, IChromatogramSelection {

    /** From a mass spectrometer. */
    public static final class Msd extends FakeChromatogram implements IChromatogramMSD {
        public Msd(Path file) {
            super(file);
        }
    }

    /** From a detector with one channel. */
    public static final class Csd extends FakeChromatogram implements IChromatogramCSD {
        public Csd(Path file) {
            super(file);
        }
    }

    /** Like the host's list, it marks the peaks that it drops. */
    private static final class Peaks extends ArrayList<FakePeak> {
        private static final long serialVersionUID = 1L;

        @Override
        public void clear() {
            forEach(peak -> peak.setMarkedAsDeleted(true));
            super.clear();
        }
    }

    private record Rung(int getRetentionTime, float getRetentionIndex) implements IRetentionIndexEntry {}

    private static final class Indices extends TreeMap<Integer, IRetentionIndexEntry>
            implements ISeparationColumnIndices {
        private static final long serialVersionUID = 1L;
        private transient ISeparationColumn column = new FakeColumn("Default", SeparationColumnType.DEFAULT);

        @Override
        public ISeparationColumn getSeparationColumn() {
            return column;
        }
    }

    private final File file;
    private final Map<String, String> header = new TreeMap<>();
    private final List<FakePeak> peaks = new Peaks();
    private final List<IScan> scans = new ArrayList<>();
    private final List<EditInformation> history = new ArrayList<>();
    private final Indices indices = new Indices();
    private volatile Runnable beforeScans = () -> {};
    private int changes;
    private IPeak selected;
    private int start;
    private int stop = Integer.MAX_VALUE;

    public FakeChromatogram(Path file) {
        this.file = file.toFile();
    }

    /** An MSD chromatogram of a run with spectra, and else a CSD one. It has no peaks. */
    public static FakeChromatogram of(Path file, RawRun run) {
        FakeChromatogram chromatogram = run.hasSpectra() ? new Msd(file) : new Csd(file);
        for (int scan = 0; scan < run.trace().size(); scan++) {
            int time = (int) Math.round(1000 * run.trace().time(scan));
            List<IIon> ions = IntStream.range(run.firstIon(scan), run.firstIon(scan + 1))
                    .<IIon>mapToObj(ion -> new Ion(run.mass(ion), run.intensity(ion)))
                    .toList();
            chromatogram.scans.add(
                    run.hasSpectra()
                            ? new PeakMassSpectrum(time, ions)
                            : new FakeScan(time, run.trace().value(scan), 0, 0));
        }
        return chromatogram;
    }

    public void setColumn(String name, SeparationColumnType type) {
        indices.column = new FakeColumn(name, type);
    }

    /** Adds a marker of the index ladder, at a time in seconds. */
    public void calibrate(double time, double index) {
        indices.put((int) (1000 * time), new Rung((int) (1000 * time), (float) index));
    }

    /** Lets a test hold up whoever reads the signal. */
    public void beforeScans(Runnable action) {
        beforeScans = action;
    }

    /** All that would be saved, but for the history. */
    public String content() {
        return header + "\n" + peaks.stream().map(FakePeak::toString).collect(Collectors.joining("\n"));
    }

    @Override
    public String getName() {
        return file.getName().replace(".ocb", "");
    }

    @Override
    public File getFile() {
        return file;
    }

    @Override
    public int getModCount() {
        return changes;
    }

    @Override
    public void setDirty(boolean dirty) {
        changes = dirty ? changes + 1 : 0;
    }

    @Override
    public Map<String, String> getHeaderDataMap() {
        return Collections.unmodifiableMap(header);
    }

    @Override
    public void putHeaderData(String key, String value) {
        header.put(key, value);
    }

    @Override
    public void removeHeaderData(String key) {
        header.remove(key);
    }

    @Override
    public List<FakePeak> getPeaks() {
        return peaks;
    }

    @Override
    public List<IScan> getScans() {
        beforeScans.run();
        return scans;
    }

    @Override
    public ISeparationColumnIndices getSeparationColumnIndices() {
        return indices;
    }

    @Override
    public List<EditInformation> getEditHistory() {
        return history;
    }

    @Override
    public IChromatogram getChromatogram() {
        return this;
    }

    @Override
    public IPeak getSelectedPeak() {
        return selected;
    }

    @Override
    public void setSelectedPeak(IPeak peak) {
        selected = peak;
    }

    @Override
    public int getStartRetentionTime() {
        return start;
    }

    @Override
    public int getStopRetentionTime() {
        return stop;
    }

    @Override
    public void setRangeRetentionTime(int from, int to) {
        start = from;
        stop = to;
    }
}
