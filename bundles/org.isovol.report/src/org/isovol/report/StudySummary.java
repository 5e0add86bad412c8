package org.isovol.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.internal.CsvTable;
import org.isovol.report.internal.Html;
import org.isovol.report.internal.HtmlTable;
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
        CsvTable<Run> table = new CsvTable<Run>().text("file", Run::name).text("folder", Run::folder);
        for (Verdict verdict : Verdict.values()) {
            table.number(verdict.id(), 0, run -> run.count(verdict));
        }
        return table.text("remark", Run::remark).of(runs);
    }

    public static String html(List<Run> runs) {
        HtmlTable<Run> table = new HtmlTable<Run>().text("Run", "name", StudySummary::link);
        for (Verdict verdict : Verdict.values()) {
            table.number(Words.capitalised(verdict.id()), 1, 0, run -> run.count(verdict));
        }
        return Html.page(
                "Isovol: summary",
                Html.of(
                        "<header><p>Isovol: identifications checked by retention</p><h1>{}</h1></header>\n{}",
                        Numbers.count(runs.size(), "run"),
                        table.text("Remark", "reason", Run::remark).of("runs", runs)));
    }

    private static Object link(Run run) {
        String folder = URLEncoder.encode(run.folder(), StandardCharsets.UTF_8).replace("+", "%20");
        return run.counts().isEmpty() ? run.name() : Html.of("<a href=\"{}/report.html\">{}</a>", folder, run.name());
    }
}
