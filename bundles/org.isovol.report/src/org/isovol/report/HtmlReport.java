package org.isovol.report;

import java.util.stream.Stream;
import org.isovol.report.internal.AgreementFigures;
import org.isovol.report.internal.Html;
import org.isovol.report.internal.MethodSection;
import org.isovol.report.internal.OverlayFigure;
import org.isovol.report.internal.PeakTables;
import org.isovol.report.internal.ScreeningSection;
import org.isovol.report.internal.SummarySection;
import org.isovol.validation.Validation;

/** The validation report: one page that needs no other file. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String of(Validation validation, Provenance provenance) {
        String name = validation.run().name();
        return Html.page(
                "Isovol: " + name,
                Html.join(Stream.of(
                        Html.of(
                                "<header><p>Isovol: identifications checked by retention</p><h1>{}</h1></header>",
                                name),
                        SummarySection.of(validation),
                        PeakTables.suspectsSection(validation),
                        OverlayFigure.of(validation),
                        AgreementFigures.of(validation),
                        ScreeningSection.of(validation),
                        PeakTables.allSection(validation),
                        MethodSection.of(validation, provenance))));
    }
}
