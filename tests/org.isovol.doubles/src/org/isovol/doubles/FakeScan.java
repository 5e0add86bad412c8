package org.isovol.doubles;

import org.eclipse.chemclipse.model.core.IScan;

/** One point of the signal, or a peak's apex. Times are in milliseconds. */
public record FakeScan(
        int getRetentionTime, float getTotalSignal, int getRetentionTimeColumn1, int getRetentionTimeColumn2)
        implements IScan {}
