package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isovol.library.Background;
import org.isovol.model.Units;
import org.isovol.model.Words;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.GridBuilder;
import org.isovol.report.internal.document.Section;
import org.isovol.report.plot.Axis;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;

/** The report's tables of peaks. */
public final class PeakTables {
    private PeakTables() {}

    /** A table that starts with row, name and verdict. */
    private static GridBuilder<PeakRow> names() {
        return new GridBuilder<PeakRow>()
                .row(PeakRow::tableRow)
                .text("Name", Block.Kind.NAME, PeakRow::name)
                .text(
                        "Verdict",
                        Block.Kind.PLAIN,
                        row -> row.judgement().verdict().id());
    }

    /** The same with the score. */
    static GridBuilder<PeakRow> table() {
        return names().number("Score", 1, 1, row -> row.judgement().score());
    }

    /** The same with probability, evidence, match factor and better name, each where one of the rows has it. */
    private static GridBuilder<PeakRow> table(List<PeakRow> rows) {
        GridBuilder<PeakRow> table = table();
        if (hasProbabilities(rows)) {
            table.probability(row -> row.judgement().probability())
                    .number("Evidence", 1, 1, row -> row.judgement().evidence());
        }
        if (rows.stream().anyMatch(row -> row.peak().match().isPresent())) {
            table.number("Match", 1e-3, 0, row -> row.peak().match());
        }
        if (rows.stream().anyMatch(row -> !row.betterName().isEmpty())) {
            table.text("Better name", Block.Kind.NAME, PeakRow::betterName);
        }
        if (rows.stream().anyMatch(row -> row.background().isPresent())) {
            table.text(
                    "Background",
                    Block.Kind.PLAIN,
                    row -> row.background().map(Background::words).orElse(""));
        }
        return table;
    }

    private static boolean hasProbabilities(List<PeakRow> rows) {
        return rows.stream().anyMatch(row -> row.judgement().probability().isPresent());
    }

    /** A list for each pile, the names to look at first, and one of the peaks without a name if there are any. */
    static List<Section> lists(SortedPeaks peaks) {
        List<Section> lists = new ArrayList<>();
        lists.add(list(peaks, "look", "Names to look at", peaks.queue()));
        lists.add(list(peaks, "trust", "Names to trust", peaks.of(Symbol.TRUST)));
        lists.add(list(peaks, "drop", "Names to drop", peaks.of(Symbol.DROP)));
        List<PeakRow> unnamed = peaks.of(Symbol.UNNAMED);
        if (!unnamed.isEmpty()) {
            lists.add(list(peaks, "unnamed", "Without a name", unnamed));
        }
        return lists;
    }

    private static Section list(SortedPeaks peaks, String id, String heading, List<PeakRow> rows) {
        GridBuilder<PeakRow> table = names();
        if (hasProbabilities(rows)) {
            table.probability(row -> row.judgement().probability());
        }
        table.number("¹t (min)", Units.MINUTE, 2, row -> row.measured(1));
        Axis.secondTimes(peaks.review().validation().run())
                .ifPresent(second -> table.number(
                        second.title(), second.unit(), 2, row -> row.peak().time2()));
        Block grid =
                table.text("Reason", Block.Kind.BELOW, PeakTables::explanation).of(id, rows);
        return rows.isEmpty()
                ? Section.of(heading, grid, new Block.Paragraph(Block.Tone.ASIDE, "None."))
                : Section.of(heading, grid);
    }

    private static String explanation(PeakRow row) {
        String decision = row.decision().summary();
        return (decision.isEmpty() ? "" : "The analyst's decision: " + decision + ". ")
                + (row.betterName().isEmpty() ? "" : "Better name: " + row.betterName() + ". ")
                + Words.sentence(row.judgement().reason());
    }

    public static Section decisions(Review review) {
        String heading = "The analyst's decisions";
        if (review.project().decisions().isEmpty()) {
            return Section.of(heading);
        }
        List<PeakRow> decided = PeakRow.of(review).stream()
                .filter(row -> !row.decision().equals(Decision.NONE))
                .toList();
        GridBuilder<PeakRow> table = table(decided)
                .text("Decision", Block.Kind.PLAIN, row -> row.decision().summary());
        if (decided.stream().anyMatch(row -> row.decision().identity().isPresent())) {
            table.text(
                    "Name as read",
                    Block.Kind.NAME,
                    row -> row.decision().identity().isPresent() ? row.nameAsRead() : "");
        }
        table.text("Note", Block.Kind.BELOW, row -> row.decision().note());
        return Section.of(heading, table.of("decisions", decided));
    }

    public static Section all(SortedPeaks peaks) {
        List<PeakRow> rows = peaks.rows();
        Validation validation = peaks.review().validation();
        Optional<Axis> axis = Axis.secondTimes(validation.run());
        GridBuilder<PeakRow> table = table(rows)
                .text(
                        "Pile",
                        Block.Kind.PLAIN,
                        row -> peaks.pile(row).map(Pile::id).orElse(""))
                .number("¹t (min)", Units.MINUTE, 2, row -> row.measured(1))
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
        Block units = new Block.Paragraph(
                Block.Tone.ASIDE,
                "t is time and I is retention index: as measured, as expected (exp.) and the reference value (ref.)."
                        + (wraps ? " ²t is as read; its expected value is unwrapped." : ""));
        return Section.of("All peaks, with times and indices", units, table.of("peaks", rows));
    }
}
