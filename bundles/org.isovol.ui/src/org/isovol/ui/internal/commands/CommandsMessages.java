package org.isovol.ui.internal.commands;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class CommandsMessages extends NLS {
    public static String CleanedExport_exportCleanedTable;
    public static String CleanedExport_preparingCleanedTable;
    public static String CleanedExport_exportingCleanedTable;
    public static String CleanedExport_eachRowGets;
    public static String CleanedExport_keepAllRows;
    public static String CleanedExport_leaveOutDropped;
    public static String CleanedExport_cancel;

    public static String FileList_add;
    public static String FileList_addPattern;
    public static String FileList_reading;
    public static String FileList_remove;

    public static String OpenActions_readingTheSignal;
    public static String OpenActions_opening;
    public static String OpenActions_openPeakList;
    public static String OpenActions_openingTheExample;
    public static String OpenActions_openProject;
    public static String OpenActions_openRawRun;
    public static String OpenActions_openSignal;
    public static String OpenActions_neitherPeaksNor;
    public static String OpenActions_chooseCompoundsSimulate;
    public static String OpenActions_chooseSavedModel;
    public static String OpenActions_simulating;

    public static String PreferencesDialog_isovolPreferences;
    public static String PreferencesDialog_thresholdsAndLibraries;
    public static String PreferencesDialog_newThresholdsApply;
    public static String PreferencesDialog_scoreStandardDeviations;
    public static String PreferencesDialog_libraries;
    public static String PreferencesDialog_ownValuesGo;
    public static String PreferencesDialog_library;
    public static String PreferencesDialog_file;
    public static String PreferencesDialog_predictions;
    public static String PreferencesDialog_predictor;
    public static String PreferencesDialog_ownModelsWhich;
    public static String PreferencesDialog_scoreDoubtful;
    public static String PreferencesDialog_scoreRejected;
    public static String PreferencesDialog_preferences;
    public static String PreferencesDialog_preferencesCouldNot;

    public static String RunActions_detectingPeaks;
    public static String RunActions_exportDetectedPeaks;
    public static String RunActions_exportingThePeaks;

    public static String ViewCommand_openPeakList;
    public static String ViewCommand_openPeakListWizard;
    public static String ViewCommand_openExample;
    public static String ViewCommand_openProject;
    public static String ViewCommand_openRawRun;
    public static String ViewCommand_openSignal;
    public static String ViewCommand_openPeakListAction;
    public static String ViewCommand_detectPeaks;
    public static String ViewCommand_simulateCompoundList;
    public static String ViewCommand_simulateUnderMethod;
    public static String ViewCommand_compareColumns;
    public static String ViewCommand_searchMethod;
    public static String ViewCommand_fitThermodynamicParameters;
    public static String ViewCommand_methodAndFit;
    public static String ViewCommand_saveProject;
    public static String ViewCommand_saveProjectAs;
    public static String ViewCommand_closeProject;
    public static String ViewCommand_cleanedTable;
    public static String ViewCommand_reportAsHtml;
    public static String ViewCommand_reportAsPdf;
    public static String ViewCommand_verdictsAsCsv;
    public static String ViewCommand_verdictsExcelWorkbook;
    public static String ViewCommand_modelOtherRuns;
    public static String ViewCommand_detectedPeaksCsv;
    public static String ViewCommand_simulatedPositionsCsv;
    public static String ViewCommand_simulatedCalibratedMethod;
    public static String ViewCommand_undo;
    public static String ViewCommand_redo;
    public static String ViewCommand_preferences;
    public static String ViewCommand_project;
    public static String ViewCommand_export;
    public static String ViewCommand_model;

    static {
        initializeMessages(CommandsMessages.class.getPackageName() + ".messages", CommandsMessages.class);
    }

    private CommandsMessages() {}
}
