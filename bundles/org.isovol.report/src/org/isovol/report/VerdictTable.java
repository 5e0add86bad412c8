package org.isovol.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Reading;
import org.isovol.model.ReferenceIndex;
import org.isovol.report.internal.table.DataTable;
import org.isovol.report.text.PeakRow;
import org.isovol.retention.Position;
import org.isovol.retention.Prediction;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;
import org.isovol.validation.Screening;
import org.isovol.validation.Suggestions;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** The columns of verdicts.csv. It has a row for each row of the peak table, including those that are not peaks. */
record VerdictTable(DataTable<Integer> table, List<Integer> rows) {
    static VerdictTable of(Review review, Suggestions suggestions) {
        return of(review, suggestions, IntUnaryOperator.identity());
    }

    /** With the number that each row of the peak table is given. */
    static VerdictTable of(Review review, Suggestions suggestions, IntUnaryOperator numbering) {
        Map<Integer, PeakRow> peaks =
                PeakRow.of(review).stream().collect(Collectors.toMap(PeakRow::tableRow, row -> row));
        Map<Integer, Map<String, String>> others = review.project().run().reading().untimed().stream()
                .collect(Collectors.toMap(Reading.Untimed::row, row -> cells(row, numbering)));
        Piles piles = Piles.of(review);
        return new VerdictTable(
                columns(review.validation(), numbering)
                        .text("suggested_isomers", row -> suggestions.names(row.row() - 1, true))
                        .text("suggested_others", row -> suggestions.names(row.row() - 1, false))
                        .number(
                                "probability",
                                Numbers::probability,
                                row -> row.judgement().probability())
                        .number("evidence", 2, row -> row.judgement().evidence())
                        .text(
                                "better_name",
                                row -> row.judgement()
                                        .betterName()
                                        .map(Compound::name)
                                        .orElse(""))
                        .text(
                                "background",
                                row -> row.background()
                                        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                                        .orElse(""))
                        .text(
                                "pile",
                                row -> piles.pile(row.row() - 1).map(Pile::id).orElse(""))
                        .orElse(row -> Optional.ofNullable(peaks.get(row)), others::get),
                Stream.concat(peaks.keySet().stream(), others.keySet().stream())
                        .sorted()
                        .toList());
    }

    private static Map<String, String> cells(Reading.Untimed row, IntUnaryOperator numbering) {
        return Map.of(
                "row",
                String.valueOf(numbering.applyAsInt(row.row())),
                "name",
                row.name(),
                "verdict",
                Verdict.UNCHECKED.id(),
                "reason",
                row.reason(),
                "dimensions",
                "0");
    }

    String csv() {
        return table.csv(rows);
    }

    void fill(Worksheet sheet) {
        table.fill(sheet, rows);
    }

    private static DataTable<PeakRow> columns(Validation validation, IntUnaryOperator numbering) {
        DataTable<PeakRow> table = new DataTable<PeakRow>()
                .integer("row", entry -> numbering.applyAsInt(entry.tableRow()))
                .text("name", entry -> entry.peak().compound().name())
                .text("verdict", entry -> entry.judgement().verdict().id())
                .number("score", 2, entry -> entry.judgement().score())
                .number("rt1_s", Numbers::plain, entry -> entry.measured(1))
                .number("rt2_s", Numbers::plain, entry -> entry.peak().time2())
                .number("rt1_expected_s", 2, entry -> entry.expected(1))
                .number("rt2_expected_s", 4, entry -> entry.expected(2))
                .number(
                        "wraps",
                        0,
                        entry -> entry.judgement().measured().wraps().stream()
                                .asDoubleStream()
                                .findAny())
                .number("ri1_measured", 1, entry -> entry.measuredIndex(1))
                .number("ri2_measured", 1, entry -> entry.measuredIndex(2))
                .number(
                        "ri1_reference",
                        entry -> entry.peak().compound().index1().map(VerdictTable::reference))
                .number(
                        "ri2_reference",
                        entry -> entry.peak().compound().index2().map(VerdictTable::reference))
                .text("reference_source", entry -> String.join("; ", entry.sources()))
                .text("reason", entry -> entry.judgement().reason())
                .number("z1", 2, entry -> entry.deviation(1))
                .number("z2", 2, entry -> entry.deviation(2))
                .significant("rt1_sd_s", 3, entry -> entry.prediction(1), Prediction::uncertainty)
                .significant("rt2_sd_s", 3, entry -> entry.prediction(2), Prediction::uncertainty)
                .flag(
                        "extrapolated",
                        entry -> entry.judgement().comparison().expected().map(Position::extrapolated));
        for (Screening.Rule rule : Screening.Rule.values()) {
            table.flag(
                    "flag_" + rule.name().toLowerCase(Locale.ROOT),
                    entry -> validation
                            .screening()
                            .flatMap(screening -> screening.flags().get(entry.row() - 1))
                            .map(rules -> rules.contains(rule)));
        }
        return table.text(
                        "decision",
                        entry -> entry.decision()
                                .ruling()
                                .map(Decision.Ruling::id)
                                .orElse(""))
                .text("note", entry -> entry.decision().note())
                .flag("excluded", entry -> Optional.of(entry.decision().excluded()))
                .text("name_as_read", entry -> entry.decision().identity().isPresent() ? entry.nameAsRead() : "")
                .integer("dimensions", entry -> entry.judgement().dimensions())
                .text("ri1_kind", entry -> kind(entry.peak().compound().index1()))
                .text("ri2_kind", entry -> kind(entry.peak().compound().index2()))
                .number("match", Numbers::plain, entry -> entry.peak().match());
    }

    /** A value that the table stated keeps its hundredths. No other is known to a tenth of a unit. */
    private static String reference(ReferenceIndex index) {
        return Numbers.rounded(index.value(), index.origin() == ReferenceIndex.Origin.STATED ? 2 : 1);
    }

    private static String kind(Optional<ReferenceIndex> index) {
        return index.map(present -> switch (present.origin()) {
                    case STATED, LIBRARY -> "measured";
                    case STATED_ESTIMATE, LIBRARY_ESTIMATE -> "estimate";
                    case PREDICTED -> "predicted";
                    case LEARNED -> "learned";
                })
                .orElse("");
    }
}
