package org.isovol.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.Document;
import org.isovol.report.internal.document.GridBuilder;
import org.isovol.report.internal.document.HtmlWriter;
import org.isovol.report.internal.document.Section;
import org.isovol.report.internal.table.DataTable;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** The overview of several runs that were validated together. */
public final class StudySummary {
    /**
     * One run.
     *
     * @param folder the folder of its report, relative to the summary
     * @param counts by verdict; empty if the file could not be validated
     * @param remark why it could not, or why no peak was judged
     * @param piles the number of names in each; empty if they were not counted
     * @param wrongInTrust how many of the trusted names are expected to be wrong
     */
    public record Run(
            String name,
            String folder,
            Map<Verdict, Integer> counts,
            String remark,
            Map<Pile, Integer> piles,
            OptionalDouble wrongInTrust) {
        public Run {
            counts = Map.copyOf(counts);
            piles = Map.copyOf(piles);
        }

        /** Without the piles. */
        public Run(String name, String folder, Map<Verdict, Integer> counts, String remark) {
            this(name, folder, counts, remark, Map.of(), OptionalDouble.empty());
        }

        public static Run of(Review review, String folder) {
            Run verdicts = of(review.validation(), folder);
            Piles piles = Piles.of(review);
            return new Run(
                    verdicts.name,
                    folder,
                    verdicts.counts,
                    verdicts.remark,
                    Arrays.stream(Pile.values()).collect(Collectors.toMap(pile -> pile, piles::count)),
                    OptionalDouble.of(piles.expectedWrongInTrust()));
        }

        /** Without the piles, which also depend on the analyst's decisions. */
        public static Run of(Validation validation, String folder) {
            Map<Verdict, Integer> counts =
                    Arrays.stream(Verdict.values()).collect(Collectors.toMap(verdict -> verdict, validation::count));
            return new Run(
                    validation.run().name(),
                    folder,
                    counts,
                    validation.refusal().orElse(""));
        }

        public static Run failed(String name, String cause) {
            return new Run(name, "", Map.of(), cause);
        }
    }

    private StudySummary() {}

    public static String csv(List<Run> runs) {
        DataTable<Run> table = new DataTable<Run>().text("file", Run::name).text("folder", Run::folder);
        for (Verdict verdict : Verdict.values()) {
            table.number(verdict.id(), 0, run -> count(run.counts(), verdict));
        }
        table.text("remark", Run::remark);
        for (Pile pile : Pile.values()) {
            table.number(pile.id(), 0, run -> count(run.piles(), pile));
        }
        return table.number("expected_wrong_in_trust", 1, Run::wrongInTrust).csv(runs);
    }

    public static String html(List<Run> runs) {
        return html(runs, List.of());
    }

    /** The page, with further sections above the table of runs. */
    static String html(List<Run> runs, List<Section> further) {
        List<Section> sections = new ArrayList<>();
        List<Run> failed = runs.stream().filter(run -> run.counts().isEmpty()).toList();
        if (!failed.isEmpty()) {
            sections.add(Section.of(
                    "Not validated",
                    new GridBuilder<Run>()
                            .text("File", Block.Kind.NAME, Run::name)
                            .text("Cause", Block.Kind.REASON, Run::remark)
                            .of("failed", failed)));
        }
        sections.addAll(further);
        GridBuilder<Run> table =
                new GridBuilder<Run>().cell("Run", Block.Kind.NAME, run -> link(run.name(), run.folder()));
        for (Verdict verdict : Verdict.values()) {
            table.number(Words.capitalised(verdict.id()), 1, 0, run -> count(run.counts(), verdict));
        }
        for (Pile pile : Pile.values()) {
            table.number(Words.capitalised(pile.id()), 1, 0, run -> count(run.piles(), pile));
        }
        table.number("Expected wrong in trust", 1, 1, Run::wrongInTrust).text("Remark", Block.Kind.REASON, Run::remark);
        sections.add(Section.of(
                "Runs",
                table.of(
                        "runs",
                        runs.stream().filter(run -> !run.counts().isEmpty()).toList())));
        return HtmlWriter.write(
                        new Document("Study of " + Numbers.count(runs.size(), "run"), Optional.empty(), sections))
                .toString();
    }

    /** A cell that links to the report in a run's folder. */
    static Block.Cell link(String text, String folder) {
        String address = URLEncoder.encode(folder, StandardCharsets.UTF_8).replace("+", "%20");
        return new Block.Cell(text, Optional.of(address + "/report.html"));
    }

    /** Empty for a run that could not be validated. */
    private static <K> OptionalDouble count(Map<K, Integer> counts, K key) {
        return counts.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(counts.get(key));
    }
}
