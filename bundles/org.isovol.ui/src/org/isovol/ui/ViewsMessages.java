package org.isovol.ui;

import org.eclipse.osgi.util.NLS;

/** The texts of this package, which {@link NLS} reads from {@code messages.properties}. */
final class ViewsMessages extends NLS {
    public static String IsovolViews_help;

    static {
        initializeMessages(ViewsMessages.class.getPackageName() + ".messages", ViewsMessages.class);
    }

    private ViewsMessages() {}
}
