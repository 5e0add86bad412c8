package org.isovol.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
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
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** The overview of several runs that were validated together. */
public final class StudySummary {
    /**
     * One run.
     *
     * @param folder that of its report, beside the summary
     * @param counts by verdict; empty if the file could not be validated
     * @param remark why it could not, or why no peak was judged
     */
    public record Run(String name, String folder, Map<Verdict, Integer> counts, String remark) {
        public Run {
            counts = Map.copyOf(counts);
        }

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

        private OptionalDouble count(Verdict verdict) {
            return counts.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(counts.get(verdict));
        }
    }

    private StudySummary() {}

    public static String csv(List<Run> runs) {
        DataTable<Run> table = new DataTable<Run>().text("file", Run::name).text("folder", Run::folder);
        for (Verdict verdict : Verdict.values()) {
            table.number(verdict.id(), 0, run -> run.count(verdict));
        }
        return table.text("remark", Run::remark).csv(runs);
    }

    public static String html(List<Run> runs) {
        GridBuilder<Run> table = new GridBuilder<Run>().cell("Run", Block.Kind.NAME, StudySummary::link);
        for (Verdict verdict : Verdict.values()) {
            table.number(Words.capitalised(verdict.id()), 1, 0, run -> run.count(verdict));
        }
        table.text("Remark", Block.Kind.REASON, Run::remark);
        return HtmlWriter.write(new Document(
                Numbers.count(runs.size(), "run"), List.of(Section.of("Summary", table.of("runs", runs)))));
    }

    private static Block.Cell link(Run run) {
        String folder = URLEncoder.encode(run.folder(), StandardCharsets.UTF_8).replace("+", "%20");
        return new Block.Cell(
                run.name(),
                Optional.empty(),
                Optional.of(folder + "/report.html")
                        .filter(link -> !run.counts().isEmpty()));
    }
}
