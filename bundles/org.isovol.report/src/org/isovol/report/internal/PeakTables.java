package org.isovol.report.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.isovol.model.PeakList;
import org.isovol.model.Units;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.GridBuilder;
import org.isovol.report.internal.document.Section;
import org.isovol.report.internal.plot.Axis;
import org.isovol.report.internal.plot.Symbol;
import org.isovol.retention.Range;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** The report's tables of peaks. */
public final class PeakTables {
    private PeakTables() {}

    /** The rejected and the doubtful among some peaks. */
    static List<PeakRow> worstFirst(List<PeakRow> rows) {
        return rows.stream()
                .filter(row -> row.judgement().isSuspect())
                .sorted(Comparator.comparing((PeakRow row) -> row.judgement().verdict(), Comparator.reverseOrder())
                        .thenComparingDouble(row -> -row.judgement().score().orElse(0)))
                .toList();
    }

    /** A table that starts with row, name, verdict and score. */
    static GridBuilder<PeakRow> table() {
        return new GridBuilder<PeakRow>()
                .text("Row", Block.Kind.NUMBER, row -> String.valueOf(row.tableRow()))
                .text("Name", Block.Kind.NAME, PeakRow::name)
                .cell(
                        "Verdict",
                        Block.Kind.PLAIN,
                        row -> new Block.Cell(
                                row.judgement().verdict().id(),
                                Optional.of(Symbol.of(row.judgement().verdict())),
                                Optional.empty()))
                .number("Score", 1, 1, row -> row.judgement().score());
    }

    public static Section suspects(Review review) {
        Validation validation = review.validation();
        List<PeakRow> suspects = worstFirst(PeakRow.of(review));
        if (suspects.isEmpty()) {
            return validation.count(Verdict.CONSISTENT) == 0
                    ? Section.of("Suspects")
                    : Section.of(
                            "Suspects",
                            new Block.Paragraph(Block.Tone.PLAIN, "None: no identification is doubtful or rejected."));
        }
        GridBuilder<PeakRow> table = table().number("¹t (min)", Units.MINUTE, 2, row -> row.measured(1));
        secondAxis(validation.run())
                .ifPresent(second -> table.number(
                        second.title(), second.unit(), 2, row -> row.peak().time2()));
        if (suspects.stream().anyMatch(row -> row.peak().match().isPresent())) {
            table.number("Match", 1e-3, 0, row -> row.peak().match());
        }
        return Section.of(
                "Suspects",
                table.text("Reason", Block.Kind.REASON, row -> row.judgement().reason())
                        .of("suspects", suspects));
    }

    public static Section decisions(Review review) {
        List<PeakRow> decided = PeakRow.of(review).stream()
                .filter(row -> !row.decision().equals(Decision.NONE))
                .toList();
        GridBuilder<PeakRow> table =
                table().text("Decision", Block.Kind.PLAIN, row -> row.decision().summary());
        if (decided.stream().anyMatch(row -> row.decision().identity().isPresent())) {
            table.text(
                    "Name as read",
                    Block.Kind.NAME,
                    row -> row.decision().identity().isPresent() ? row.nameAsRead() : "");
        }
        table.text("Note", Block.Kind.REASON, row -> row.decision().note());
        return new Section(
                "The analyst's decisions", decided.isEmpty() ? List.of() : List.of(table.of("decisions", decided)));
    }

    public static Section all(Review review) {
        Validation validation = review.validation();
        Optional<Axis> axis = secondAxis(validation.run());
        GridBuilder<PeakRow> table = table().number("¹t (min)", Units.MINUTE, 2, row -> row.measured(1))
                .number("¹t exp.", Units.MINUTE, 2, row -> row.expected(1));
        boolean curves =
                validation.model().flatMap(model -> model.scales().second()).isPresent();
        axis.ifPresent(second ->
                table.number(second.title(), second.unit(), 2, row -> row.peak().time2()));
        axis.filter(second -> curves)
                .ifPresent(second -> table.number("²t exp.", second.unit(), 2, row -> row.expected(2)));
        boolean wraps = validation.judgements().stream()
                .anyMatch(judgement -> judgement.measured().wraps().orElse(0) > 0);
        if (wraps) {
            table.number(
                    "Wraps",
                    1,
                    0,
                    row -> row.judgement().measured().wraps().stream()
                            .asDoubleStream()
                            .findAny());
        }
        table.number("¹I", 1, 0, row -> row.measuredIndex(1)).number("¹I ref.", 1, 0, row -> row.reference(1));
        if (axis.isPresent() && curves) {
            table.number("²I", 1, 0, row -> row.measuredIndex(2)).number("²I ref.", 1, 0, row -> row.reference(2));
        }
        return Section.of(
                "All peaks",
                new Block.Paragraph(
                        Block.Tone.ASIDE,
                        "t is time and I is retention index: as measured, as expected (exp.) and the reference"
                                + " value (ref.)."
                                + (wraps ? " ²t is as read; its expected value is unwrapped." : "")),
                table.text("Reason", Block.Kind.REASON, row -> row.judgement().reason())
                        .of("peaks", PeakRow.of(review)));
    }

    /** The heading and unit for a run's second times, if it has any. */
    public static Optional<Axis> secondAxis(PeakList run) {
        return Optional.of(run)
                .filter(PeakList::isTwoDimensional)
                .map(list -> Axis.time(
                        "²t", Range.of(list.peaks().stream().flatMapToDouble(peak -> peak.time2().stream()))));
    }
}
