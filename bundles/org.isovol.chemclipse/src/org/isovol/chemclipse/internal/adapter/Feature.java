package org.isovol.chemclipse.internal.adapter;

/** The parts of the integration. Each works or is switched off as a whole. */
public enum Feature {
    READ("Reading peaks, targets and the signal"),
    INDICES("Reading the index ladder and the targets' column indices"),
    SPECTRA("Reading the peaks' mass spectra"),
    FOLLOW("Following the active editor and its selected peak"),
    WRITE("Writing verdicts to the chromatogram"),
    NEW_PEAKS("Making the chromatogram's peaks, by detection or from a table"),
    UNDO("Undoing that with the host's Undo"),
    CHART("Drawing on the chromatogram's chart, and its right-click entry"),
    PROCESS("Isovol's steps in process methods and batches");

    private final String label;

    Feature(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
