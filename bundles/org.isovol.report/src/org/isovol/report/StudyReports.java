package org.isovol.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.isovol.library.Names;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.report.RejectedNames.NameHistory;
import org.isovol.report.RejectedNames.RejectedPeak;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.GridBuilder;
import org.isovol.report.internal.document.Section;
import org.isovol.report.internal.table.DataTable;

/** Reports on the names that the runs of a study reject. */
public final class StudyReports {
    /** The file name for {@link #rejectedCsv}, which the page mentions. */
    public static final String REJECTED_FILE = "rejected.csv";

    private static final int FEWEST_RUNS = 2;
    private static final int MOST_ON_PAGE = 100;
    private static final int MOST_ON_CONSOLE = 3;

    private StudyReports() {}

    /** A table of every name that any run rejects. */
    public static String rejectedCsv(RejectedNames names) {
        return new DataTable<NameHistory>()
                .text("name", NameHistory::name)
                .integer("runs_rejected", history -> history.rejecting().size())
                .integer("runs_judged", NameHistory::judged)
                .integer("runs_consistent", NameHistory::consistent)
                .number("rt1_s", 1, history -> history.median(peak -> OptionalDouble.of(peak.time1())))
                .number("rt1_spread_s", 1, NameHistory::spread)
                .number("rt2_s", 3, history -> history.median(RejectedPeak::time2))
                .number("ri1_offset", 0, history -> history.median(RejectedPeak::offset1))
                .number("ri2_offset", 0, history -> history.median(RejectedPeak::offset2))
                .text("folders", history -> String.join("; ", history.rejecting()))
                .number("probability", Numbers::probability, history -> history.median(RejectedPeak::probability))
                .number("evidence", 2, history -> history.median(RejectedPeak::evidence))
                .text("better_name", NameHistory::betterName)
                .csv(names.rejected(1));
    }

    /** For the console: the names that are rejected most often. */
    public static String sentence(RejectedNames names) {
        List<NameHistory> repeated = names.rejected(FEWEST_RUNS);
        return repeated.isEmpty()
                ? "No name is rejected in more than one run."
                : "Rejected run after run: "
                        + repeated.stream()
                                .limit(MOST_ON_CONSOLE)
                                .map(history -> history.name() + " ("
                                        + history.rejecting().size() + " of " + history.judged() + ")")
                                .collect(Collectors.joining("; "))
                        + (repeated.size() > MOST_ON_CONSOLE
                                ? "; and " + (repeated.size() - MOST_ON_CONSOLE) + " more."
                                : ".");
    }

    /** The page of {@link StudySummary#html}, with a section on the names that several runs reject. */
    public static String html(List<StudySummary.Run> runs, Optional<RejectedNames> names) {
        return StudySummary.html(
                runs, names.map(StudyReports::repeated).stream().toList());
    }

    private static Section repeated(RejectedNames names) {
        String heading = "Rejected run after run";
        List<NameHistory> repeated = names.rejected(FEWEST_RUNS);
        if (repeated.isEmpty()) {
            return Section.of(heading, new Block.Paragraph(Block.Tone.PLAIN, sentence(names)));
        }
        List<NameHistory> shown = repeated.stream().limit(MOST_ON_PAGE).toList();
        return Section.of(
                heading,
                new Block.Paragraph(
                        Block.Tone.PLAIN,
                        Numbers.count(repeated.size(), "name") + (repeated.size() == 1 ? " is" : " are")
                                + " rejected in more than one run. Where the first time hardly spreads, the same peak"
                                + " gets the same name each time: correct that hit in the processing method or, if a"
                                + " standard confirms the name, its reference index."),
                grid(shown),
                new Block.Paragraph(
                        Block.Tone.ASIDE,
                        (shown.size() < repeated.size()
                                        ? "These are the " + MOST_ON_PAGE + " most often rejected. "
                                        : "")
                                + "Times, offsets (measured minus reference) and the probability that the name is right"
                                + " are medians of the rejected peaks, and"
                                + " the spread lies between their quartiles. A run that has a name at two places can"
                                + " count as both rejected and consistent. " + REJECTED_FILE
                                + " lists every rejected name with its runs."));
    }

    private static Block.Grid grid(List<NameHistory> shown) {
        GridBuilder<NameHistory> table = new GridBuilder<NameHistory>()
                .text("Name", Block.Kind.NAME, history -> Names.shown(history.name()))
                .integer("Runs rejected", history -> history.rejecting().size())
                .integer("Runs judged", NameHistory::judged)
                .integer("Runs consistent", NameHistory::consistent)
                .number("¹t (min)", Units.MINUTE, 2, history -> history.median(peak -> OptionalDouble.of(peak.time1())))
                .number("Spread (s)", 1, 0, NameHistory::spread)
                .number("²t (s)", 1, 2, history -> history.median(RejectedPeak::time2))
                .number("¹I off by", 1, 0, history -> history.median(RejectedPeak::offset1))
                .number("²I off by", 1, 0, history -> history.median(RejectedPeak::offset2))
                .probability(history -> history.median(RejectedPeak::probability));
        if (shown.stream().anyMatch(history -> !history.betterName().isEmpty())) {
            table.text("Better name", Block.Kind.NAME, history -> Names.shown(history.betterName()));
        }
        return table.cell(
                        "First in",
                        Block.Kind.NAME,
                        history -> StudySummary.link(
                                history.rejecting().getFirst(),
                                history.rejecting().getFirst()))
                .of("repeated", shown);
    }
}
