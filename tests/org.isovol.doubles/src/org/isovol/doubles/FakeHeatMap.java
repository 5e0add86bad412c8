package org.isovol.doubles;

import jakarta.inject.Inject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Stands for the host's editor of TSD chromatograms. Like that, it offers no data and sends no events. */
public final class FakeHeatMap {
    @Inject
    public FakeHeatMap(Composite parent) {
        new Label(parent, SWT.NONE).setText("Heat map");
    }
}
