package org.isovol.ui.internal.help;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class HelpMessages extends NLS {
    public static String Help_help;
    public static String Help_opensManualView;

    public static String HelpCommand_manual;
    public static String HelpCommand_tutorial;
    public static String HelpCommand_glossary;
    public static String HelpCommand_aboutIsovol;
    public static String HelpCommand_versionJavaSwt;

    public static String HelpWindow_isovolHelp;
    public static String HelpWindow_back;
    public static String HelpWindow_contents;
    public static String HelpWindow_glossary;
    public static String HelpWindow_searchTheManual;
    public static String HelpWindow_manualNoPage;

    public static String ManualSearch_nothingFoundFor;
    public static String ManualSearch_sectionsWith;

    static {
        initializeMessages(HelpMessages.class.getPackageName() + ".messages", HelpMessages.class);
    }

    private HelpMessages() {}
}
