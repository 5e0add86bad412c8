package org.eclipse.chemclipse.model.core;

/** A double with those members of the host's type of this name that Isovol uses. */
public interface IScan {
    int getRetentionTime();

    float getTotalSignal();

    default float getRetentionIndex() {
        return 0;
    }

    int getRetentionTimeColumn1();

    int getRetentionTimeColumn2();

    void setRetentionTimeColumn1(int time);

    void setRetentionTimeColumn2(int time);
}
