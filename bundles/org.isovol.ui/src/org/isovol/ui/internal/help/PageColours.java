package org.isovol.ui.internal.help;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The colours of a page: its background, that of code and table headings, table lines, text and links. */
record PageColours(Color paper, Color shade, Color rule, Color ink, Color link) {
    /** Light or dark, as the window is from which help was asked. */
    static PageColours of(Control window) {
        return window.getBackground().getRGB().getHSB()[2] < 0.5
                ? new PageColours(grey(36), grey(52), grey(84), grey(228), new Color(120, 190, 255))
                : new PageColours(grey(255), grey(243), grey(208), grey(28), new Color(0, 92, 170));
    }

    private static Color grey(int level) {
        return new Color(level, level, level);
    }

    /** Sets a background, which the theme then leaves alone. */
    static <C extends Control> C paint(C control, Color background) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(background);
        return control;
    }
}
