package org.eclipse.chemclipse.msd.model.implementation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.chemclipse.msd.model.core.IIon;
import org.eclipse.chemclipse.msd.model.core.IPeakMassSpectrum;
import org.isovol.doubles.FakeScan;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class PeakMassSpectrum extends FakeScan implements IPeakMassSpectrum {
    private final List<IIon> ions = new ArrayList<>();

    public PeakMassSpectrum() {
        super(0, 0, 0, 0);
    }

    /** At a time in milliseconds. It also serves as a scan of the signal. */
    public PeakMassSpectrum(int time, List<IIon> ions) {
        super(time, 0, 0, 0);
        this.ions.addAll(ions);
    }

    @Override
    public void addIon(IIon ion, boolean checked) {
        ions.add(ion);
    }

    @Override
    public List<IIon> getIons() {
        return Collections.unmodifiableList(ions);
    }

    @Override
    public float getTotalSignal() {
        return (float) ions.stream().mapToDouble(IIon::getAbundance).sum();
    }
}
