package org.isovol.report.internal;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.isovol.model.Numbers;
import org.isovol.validation.Screening;
import org.isovol.validation.Validation;

/** The published outlier tests beside the verdicts. */
public final class ScreeningSection {
    private ScreeningSection() {}

    public static Html of(Validation validation) {
        if (validation.refusal().isPresent()) {
            return Html.empty();
        }
        return Html.of(
                "<section><h2>Published tests</h2>\n{}</section>",
                validation
                        .screening()
                        .map(screening -> results(validation, screening))
                        .orElse(Html.of("<p>The residual and leave-one-out 2 SD tests and the GOOD test need a fitted"
                                + " second dimension"
                                + " and ten peaks in it, which this run does not have.</p>")));
    }

    private static Html results(Validation validation, Screening screening) {
        List<PeakRow> entries = PeakRow.of(validation);
        HtmlTable<PeakRow> table = PeakTables.table();
        StringJoiner counts = new StringJoiner(", ");
        for (Screening.Rule rule : Screening.Rule.values()) {
            table.text(name(rule), "plain", entry -> screening.flags(entry.row() - 1, rule) ? "flagged" : "–");
            counts.add(entries.stream()
                            .filter(entry -> screening.flags(entry.row() - 1, rule))
                            .count() + " by " + name(rule));
        }
        List<PeakRow> shown = entries.stream()
                .filter(entry -> entry.judgement().isSuspect()
                        || !screening
                                .flags()
                                .get(entry.row() - 1)
                                .orElse(Set.of())
                                .isEmpty())
                .toList();
        return Html.of(
                """
                <p class="aside">For comparison; they do not change the verdicts. All three look only at the
                second-dimension residuals of the six-constant curve, fitted to every peak by plain least squares
                (SD {}). A peak is flagged if its residual is beyond 2 SD, if leaving it out moves the sum of squares by
                more than 2 SD, or if Grubbs, Dixon and the huge rule all call it an outlier (GOOD, 95%).</p>
                <p>Peaks flagged: {}.</p>
                {}""",
                Numbers.duration(screening.deviation()),
                counts,
                shown.isEmpty() ? Html.empty() : table.of("published", shown));
    }

    private static String name(Screening.Rule rule) {
        return switch (rule) {
            case RESIDUAL -> "Residual 2 SD";
            case LEAVE_ONE_OUT -> "Leave-one-out 2 SD";
            case GOOD -> "GOOD";
        };
    }
}
