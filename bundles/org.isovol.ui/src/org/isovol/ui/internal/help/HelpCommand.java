package org.isovol.ui.internal.help;

import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;

/** The entries of a Help menu. */
public enum HelpCommand {
    MANUAL(HelpMessages.HelpCommand_manual),
    TUTORIAL(HelpMessages.HelpCommand_tutorial),
    GLOSSARY(HelpMessages.HelpCommand_glossary),
    ABOUT(HelpMessages.HelpCommand_aboutIsovol);

    private static final PageAddress NOTICES = new PageAddress("NOTICE.md", "");

    private final String label;

    HelpCommand(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public void run(Shell parent) {
        switch (this) {
            case MANUAL -> HelpWindow.show(parent, PageAddress.CONTENTS);
            case TUTORIAL -> HelpWindow.show(parent, PageAddress.CONTENTS.resolve("tutorial.md"));
            case GLOSSARY -> HelpWindow.show(parent, PageAddress.CONTENTS.resolve("glossary.md"));
            case ABOUT -> HelpWindow.show(parent, about());
        }
    }

    /** The versions that a bug report needs, above the licences. */
    private static ManualPage about() {
        String version = FrameworkUtil.getBundle(HelpCommand.class).getVersion().toString();
        String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        String swt = SWT.getVersion() + " " + SWT.getPlatform();
        String versions = NLS.bind(
                HelpMessages.HelpCommand_versionJavaSwt, new Object[] {version, Runtime.version(), swt, system});
        return ManualPage.parse(
                NOTICES,
                String.join(
                        "\n\n",
                        "# " + ABOUT.label,
                        versions,
                        ManualPage.text(NOTICES).orElse("")));
    }
}
