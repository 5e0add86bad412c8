package org.isovol.ui.host;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class WorkstationMessages extends NLS {
    public static String BackgroundJobs_isovolMetFault;

    public static String FileChooser_tables;
    public static String FileChooser_ladders;
    public static String FileChooser_libraries;
    public static String FileChooser_signals;
    public static String FileChooser_isovolMethodsModels;
    public static String FileChooser_isovolProjects;

    static {
        initializeMessages(WorkstationMessages.class.getPackageName() + ".messages", WorkstationMessages.class);
    }

    private WorkstationMessages() {}
}
