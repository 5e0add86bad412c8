package org.isovol.chemclipse.internal.ui;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class HostUiMessages extends NLS {
    public static String ChangeWatch_isovolLooksChanges;

    public static String ChartOverlay_simulatedByIsovol;

    public static String ContextMenus_validateIdentification;

    public static String EditorLink_reading;
    public static String EditorLink_judgingThePeaks;
    public static String EditorLink_readingTheChromatogram;

    public static String FaultGuard_isovolCouldNot;

    public static String HostCommands_isovolCannotRead;
    public static String HostCommands_peak;
    public static String HostCommands_activeChromatogram;
    public static String HostCommands_noNamesJudge;
    public static String HostCommands_openAChromatogram;
    public static String HostCommands_validateChromatogram;
    public static String HostCommands_attachPeakTable;
    public static String HostCommands_detectPeaks;
    public static String HostCommands_identifyPeaks;
    public static String HostCommands_makePeaksRows;
    public static String HostCommands_detachTheTable;
    public static String HostCommands_hostCannotIdentify;
    public static String HostCommands_undoNewPeaks;
    public static String HostCommands_validateSelectedPeak;
    public static String HostCommands_writeVerdictsChromatogram;
    public static String HostCommands_removeIsovolsMarks;
    public static String HostCommands_hideOverlayChart;
    public static String HostCommands_showOverlayChart;

    public static String MainMenu_show;
    public static String MainMenu_gcxgcPerspective;
    public static String MainMenu_selfCheck;

    public static String OverlayContent_drawingChromatogram;

    public static String PeakActions_peaksDetectedTwo;
    public static String PeakActions_detectingPeaks;
    public static String PeakActions_noPeakStands;
    public static String PeakActions_makingPeaks;
    public static String PeakActions_noRowTable;
    public static String PeakActions_judgingThePeaks;
    public static String PeakActions_rowsOutsideSignal;
    public static String PeakActions_replaceThePeaks;
    public static String PeakActions_allPeaksWill;
    public static String PeakActions_peaksCouldNot;

    public static String Perspective_gcxgcIsovol;

    public static String SelfCheck_on;
    public static String SelfCheck_off;
    public static String SelfCheck_itNeedsReading;
    public static String SelfCheck_thisHostLacks;
    public static String SelfCheck_anUnnamedHost;
    public static String SelfCheck_inJava;
    public static String SelfCheck_isAbsent;
    public static String SelfCheck_activeEditorsChart;
    public static String SelfCheck_offActiveEditor;
    public static String SelfCheck_checkingTheHost;
    public static String SelfCheck_openChromatogramReading;
    public static String SelfCheck_failed;
    public static String SelfCheck_readingWasCancelled;
    public static String SelfCheck_notStatedSignal;
    public static String SelfCheck_noneStatedNone;
    public static String SelfCheck_scan;
    public static String SelfCheck_peak;
    public static String SelfCheck_target;
    public static String SelfCheck_ladderMarker;
    public static String SelfCheck_readTwoColumn;
    public static String SelfCheck_isovolSelfCheck;
    public static String SelfCheck_allFeaturesHost;
    public static String SelfCheck_someIsovolSwitched;
    public static String SelfCheck_hostEveryMethod;
    public static String SelfCheck_restWorksHost;

    public static String ValidateActions_readingTheChromatogram;
    public static String ValidateActions_thereNothingValidate;
    public static String ValidateActions_attachPeakTable;
    public static String ValidateActions_attachedTableNo;
    public static String ValidateActions_peakNotActive;

    public static String WriteActions_writingVerdicts;
    public static String WriteActions_peaksChangedMeanwhile;
    public static String WriteActions_thereNoVerdicts;
    public static String WriteActions_chromatogramNoPeaks;
    public static String WriteActions_removingTheMarks;
    public static String WriteActions_removeMarks;
    public static String WriteActions_noMarksIsovols;

    static {
        initializeMessages(HostUiMessages.class.getPackageName() + ".messages", HostUiMessages.class);
    }

    private HostUiMessages() {}
}
