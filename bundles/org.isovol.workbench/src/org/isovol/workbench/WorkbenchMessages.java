package org.isovol.workbench;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class WorkbenchMessages extends NLS {
    public static String Lifecycle_open;
    public static String Lifecycle_dropOneFile;

    static {
        initializeMessages(WorkbenchMessages.class.getPackageName() + ".messages", WorkbenchMessages.class);
    }

    private WorkbenchMessages() {}
}
