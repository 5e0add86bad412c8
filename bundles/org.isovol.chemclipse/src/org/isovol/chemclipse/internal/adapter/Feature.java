package org.isovol.chemclipse.internal.adapter;

/** The parts of the integration. Each works or is switched off as a whole. */
public enum Feature {
    READ(AdapterMessages.Feature_readingPeaksTargets),
    INDICES(AdapterMessages.Feature_readingIndexLadder),
    SPECTRA(AdapterMessages.Feature_readingPeaksMass),
    FOLLOW(AdapterMessages.Feature_followingActiveEditor),
    WRITE(AdapterMessages.Feature_writingVerdictsChromatogram),
    NEW_PEAKS(AdapterMessages.Feature_makingChromatogramsPeaks),
    UNDO(AdapterMessages.Feature_undoingHostsUndo),
    CHART(AdapterMessages.Feature_drawingChromatogramsChart),
    PROCESS(AdapterMessages.Feature_isovolsStepsProcess);

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
