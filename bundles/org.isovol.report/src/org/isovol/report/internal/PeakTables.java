package org.isovol.report.internal;

import java.util.Comparator;
import java.util.List;
import org.isovol.model.Units;
import org.isovol.retention.Range;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** The report's tables of peaks. */
public final class PeakTables {
    private PeakTables() {}

    /** The rejected and the doubtful, worst first. */
    static List<PeakRow> suspects(List<PeakRow> entries) {
        return entries.stream()
                .filter(entry -> entry.judgement().isSuspect())
                .sorted(Comparator.comparingDouble(
                        entry -> -entry.judgement().score().orElse(0)))
                .toList();
    }

    static Html verdict(Verdict verdict) {
        return Html.of("<span class=\"verdict\">{}{}</span>", Symbol.of(verdict).icon(), verdict.id());
    }

    /** A table that starts with row, name, verdict and score. */
    static HtmlTable<PeakRow> table() {
        return new HtmlTable<PeakRow>()
                .text("Row", "number", PeakRow::row)
                .text("Name", "name", entry -> entry.peak().compound().name())
                .keyed(
                        "Verdict",
                        entry -> entry.judgement().verdict().ordinal(),
                        entry -> verdict(entry.judgement().verdict()))
                .number("Score", 1, 1, entry -> entry.judgement().score());
    }

    public static Html suspectsSection(Validation validation) {
        if (validation.count(Verdict.UNCHECKED) == validation.judgements().size()) {
            return Html.empty();
        }
        List<PeakRow> suspects = suspects(PeakRow.of(validation));
        HtmlTable<PeakRow> table = table().number("¹t (min)", Units.MINUTE, 2, entry -> entry.measured(1));
        if (validation.run().isTwoDimensional()) {
            Axis second = secondAxis(validation);
            table.number(second.title(), second.unit(), 2, entry -> entry.peak().time2());
        }
        table.text("Reason", "reason", entry -> entry.judgement().reason());
        return Html.of(
                "<section><h2>Suspects</h2>\n{}</section>",
                suspects.isEmpty()
                        ? Html.of("<p>None: no identification is doubtful or rejected.</p>")
                        : table.of("suspects", suspects));
    }

    public static Html allSection(Validation validation) {
        HtmlTable<PeakRow> table = table().number("¹t (min)", Units.MINUTE, 2, entry -> entry.measured(1))
                .number("¹t exp.", Units.MINUTE, 2, entry -> entry.expected(1));
        boolean twoDimensional = validation.run().isTwoDimensional();
        if (twoDimensional) {
            Axis second = secondAxis(validation);
            table.number(second.title(), second.unit(), 2, entry -> entry.peak().time2())
                    .number("²t exp.", second.unit(), 2, entry -> entry.expected(2));
        }
        boolean wraps = validation.judgements().stream()
                .anyMatch(judgement -> judgement.measured().wraps().orElse(0) > 0);
        if (wraps) {
            table.number(
                    "Wraps",
                    1,
                    0,
                    entry -> entry.judgement().measured().wraps().stream()
                            .asDoubleStream()
                            .findAny());
        }
        table.number("¹I", 1, 0, entry -> entry.measuredIndex(1)).number("¹I ref.", 1, 0, entry -> entry.reference(1));
        if (twoDimensional) {
            table.number("²I", 1, 0, entry -> entry.measuredIndex(2))
                    .number("²I ref.", 1, 0, entry -> entry.reference(2));
        }
        table.text("Reason", "reason", entry -> entry.judgement().reason());
        return Html.of(
                "<section><h2>All peaks</h2>\n<p class=\"aside\">t is time and I is retention index, as measured,"
                        + " as expected (exp.) and the"
                        + " reference value (ref.).{}<span class=\"screen\"> Click a heading to sort.</span></p>"
                        + "\n{}</section>",
                wraps ? " ²t is as read; its expected value is unwrapped." : "",
                table.of("peaks", PeakRow.of(validation)));
    }

    private static Axis secondAxis(Validation validation) {
        return Axis.time(
                "²t", Range.of(validation.run().peaks().stream().flatMapToDouble(peak -> peak.time2().stream())));
    }
}
