package org.isovol.doubles;

import org.eclipse.chemclipse.model.core.IScan;

/** One point of the signal, or a peak's apex. Times are in milliseconds. */
public class FakeScan implements IScan {
    private final int time;
    private final float signal;
    private int first;
    private int second;

    public FakeScan(int time, float signal, int first, int second) {
        this.time = time;
        this.signal = signal;
        this.first = first;
        this.second = second;
    }

    @Override
    public int getRetentionTime() {
        return time;
    }

    @Override
    public float getTotalSignal() {
        return signal;
    }

    @Override
    public int getRetentionTimeColumn1() {
        return first;
    }

    @Override
    public int getRetentionTimeColumn2() {
        return second;
    }

    @Override
    public void setRetentionTimeColumn1(int milliseconds) {
        first = milliseconds;
    }

    @Override
    public void setRetentionTimeColumn2(int milliseconds) {
        second = milliseconds;
    }
}
