package org.isovol.ui.internal.session;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class SessionMessages extends NLS {
    public static String Examples_exampleCouldNot;

    public static String LoadedLibraries_readingLibraries;

    public static String NativeFileChooser_replaceFile;
    public static String NativeFileChooser_existsReplaceIt;
    public static String NativeFileChooser_allFiles;

    public static String ProjectPart_projectNotSaved;

    public static String Refit_judgingThePeaks;

    public static String SaveActions_savingTheProject;
    public static String SaveActions_saveProject;
    public static String SaveActions_decisionsNotSaved;
    public static String SaveActions_save;
    public static String SaveActions_dontSave;
    public static String SaveActions_cancel;
    public static String SaveActions_decisionsWereNot;
    public static String SaveActions_unsavedDecisions;
    public static String SaveActions_peakList;
    public static String SaveActions_export;
    public static String SaveActions_exportingThe;

    public static String UserPreferences_isovolsPreferencesHold;
    public static String StatusLine_cancel;
    public static String StatusLine_verdictsOlderThan;
    public static String StatusLine_judgeAgain;

    static {
        initializeMessages(SessionMessages.class.getPackageName() + ".messages", SessionMessages.class);
    }

    private SessionMessages() {}
}
