package org.isovol.chemclipse.internal.run;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class RunMessages extends NLS {
    public static String ChromatogramSetup_chromatogramsIndexLadder;
    public static String ChromatogramSetup_chromatogramNoPeaks;
    public static String ChromatogramSetup_noPeakIdentified;

    public static String ColumnIndices_theTargetsLibrary;

    public static String HeaderEntries_headerEntryCannot;
    public static String HeaderEntries_marksFormatFrom;

    public static String MarkWriter_verdictOn;
    public static String MarkWriter_isovolMarksRemoved;
    public static String MarkWriter_as;
    public static String MarkWriter_evidence;
    public static String MarkWriter_betterName;

    public static String Marks_theAnalystsChoice;

    public static String PeakWriter_peaksCanMade;
    public static String PeakWriter_detectPeaks;
    public static String PeakWriter_takePeaksFrom;

    static {
        initializeMessages(RunMessages.class.getPackageName() + ".messages", RunMessages.class);
    }

    private RunMessages() {}
}
