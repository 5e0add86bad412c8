package org.eclipse.chemclipse.csd.model.implementation;

import org.isovol.doubles.FakeScan;

/** A double with those members of the host's type of this name that Isovol uses. */
public final class ScanCSD extends FakeScan {
    public ScanCSD(float signal) {
        super(0, signal, 0, 0);
    }
}
