package org.isovol.chemclipse.internal.adapter;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class AdapterMessages extends NLS {
    public static String Feature_readingPeaksTargets;
    public static String Feature_readingIndexLadder;
    public static String Feature_readingPeaksMass;
    public static String Feature_followingActiveEditor;
    public static String Feature_writingVerdictsChromatogram;
    public static String Feature_makingChromatogramsPeaks;
    public static String Feature_undoingHostsUndo;
    public static String Feature_drawingChromatogramsChart;
    public static String Feature_isovolsStepsProcess;

    public static String Host_theType;
    public static String Host_theMethod;
    public static String Host_switchedOffSince;
    public static String Host_hostLacksMethod;
    public static String Host_hostGaveNothing;
    public static String Host_hostFailed;
    public static String Host_hostDoesNot;

    public static String HostChromatogram_chromatogramMoreThan;
    public static String HostChromatogram_chromatogramCouldNot;
    public static String HostChromatogram_chromatogramCouldNotRead;
    public static String HostChromatogram_chromatogramNoSignal;
    public static String HostChromatogram_signal;

    public static String PeakReplacement_peak;
    public static String PeakReplacement_undone;
    public static String PeakReplacement_redone;

    public static String ProcessSuppliers_thereNoChromatogram;

    static {
        initializeMessages(AdapterMessages.class.getPackageName() + ".messages", AdapterMessages.class);
    }

    private AdapterMessages() {}
}
