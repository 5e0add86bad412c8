package org.isovol.report.internal.document;

import org.isovol.model.Resources;
import org.isovol.report.internal.render.Html;

/** The styles and scripts that are written into a page. */
final class PageAssets {
    /** The folder of uPlot in its WebJar, whose version the bundle's POM pins. */
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private PageAssets() {}

    static Html style(boolean overview) {
        return Html.trusted(
                text("report.css") + (overview ? text(UPLOT + "dist/uPlot.min.css") + text("overview.css") : ""));
    }

    static Html script(boolean overview) {
        if (!overview) {
            return Html.trusted(text("tables.js"));
        }
        // The MIT licence must go with every copy, and each report is one.
        return Html.trusted("/* uPlot\n" + text(UPLOT + "LICENSE") + "\n*/\n" + text(UPLOT + "dist/uPlot.iife.min.js")
                + "\n" + text("tables.js") + text("plane.js") + text("overview.js"));
    }

    private static String text(String name) {
        return Resources.text(PageAssets.class, name);
    }
}
