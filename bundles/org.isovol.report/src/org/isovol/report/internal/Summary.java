package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isovol.model.Numbers;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.GridBuilder;
import org.isovol.report.internal.document.Overview;
import org.isovol.report.internal.document.Section;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.report.text.ProbabilityWords;
import org.isovol.report.text.RunSummary;
import org.isovol.validation.Pile;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** The top of the report, and the section that says what its words mean. */
public final class Summary {
    private Summary() {}

    /** The counts are of the rows that the report shows. */
    public static Overview overview(SortedPeaks peaks) {
        return new Overview(
                RunSummary.refusal(peaks.review().validation()),
                counts(peaks),
                PlaneFigures.chart(peaks),
                caveats(peaks),
                PeakTables.lists(peaks));
    }

    private static Block.Tiles counts(SortedPeaks peaks) {
        List<PeakRow> trusted = peaks.of(Symbol.TRUST);
        List<PeakRow> dropped = peaks.of(Symbol.DROP);
        String wrong = SortedPeaks.expected(trusted.size() - peaks.expectedRight(trusted));
        String right = SortedPeaks.expected(peaks.expectedRight(dropped));
        return new Block.Tiles(List.of(
                new Block.Tile(trusted.size(), SortedPeaks.key(Pile.TRUST), "expected to be wrong: " + wrong),
                new Block.Tile(
                        peaks.of(Symbol.LOOK).size(),
                        SortedPeaks.key(Pile.LOOK),
                        "for you to decide, the most important first"),
                new Block.Tile(dropped.size(), SortedPeaks.key(Pile.DROP), "expected to be right: " + right)));
    }

    private static List<String> caveats(SortedPeaks peaks) {
        Validation validation = peaks.review().validation();
        List<String> caveats = new ArrayList<>(validation.notes());
        peaks.review().calibration().ifPresent(any -> caveats.add("Expected positions are the thermodynamic model's."));
        int hidden = validation.judgements().size() - peaks.rows().size();
        if (hidden > 0) {
            caveats.add("Hidden as column bleed, solvent or derivatisation reagent: " + Numbers.count(hidden, "peak")
                    + ". The verdicts do not depend on this.");
        }
        caveats.addAll(validation.run().reading().notes());
        if (validation.refusal().isEmpty()) {
            caveats.add("Agreement in retention never proves an identity.");
        }
        return caveats;
    }

    /** The counts of the verdicts, and how the piles follow from them. */
    public static Section verdicts(SortedPeaks peaks) {
        Thresholds thresholds = peaks.review().validation().thresholds();
        Block counts = new GridBuilder<Verdict>()
                .text("Verdict", Block.Kind.PLAIN, Verdict::id)
                .integer("Peaks", verdict -> RunSummary.count(peaks.rows(), verdict))
                .text("Meaning", Block.Kind.REASON, verdict -> meaning(verdict, thresholds))
                .of("verdicts", List.of(Verdict.values()));
        String certainty = Numbers.plain(peaks.piles().certainty());
        String doubt = Numbers.rounded(1 - peaks.piles().certainty(), 4);
        return Section.of(
                "What the verdicts and piles mean",
                counts,
                new Block.Paragraph(
                        Block.Tone.PLAIN,
                        "The score is a peak's distance from where its compound should elute, in standard deviations. "
                                + ProbabilityWords.PROBABILITY + " " + ProbabilityWords.EVIDENCE),
                new Block.Facts(List.of(
                        Map.entry(
                                "Trust",
                                "Consistent, with a probability of " + certainty
                                        + " or more; or accepted by the analyst."),
                        Map.entry("Look", "Neither to trust nor to drop. The list is ordered by doubt and peak area."),
                        Map.entry(
                                "Drop",
                                "A probability of " + doubt + " or less, or 0.5 or less if the verdict is"
                                        + " rejected, and no better name for the peak; or rejected by the analyst."))));
    }

    private static String meaning(Verdict verdict, Thresholds thresholds) {
        return switch (verdict) {
            case REJECTED -> "cannot be right: score " + Numbers.plain(thresholds.rejected()) + " or more";
            case DOUBTFUL -> "score " + Numbers.plain(thresholds.doubtful()) + " or more, or a conflict";
            case CONSISTENT -> "where the compound should be";
            case UNCHECKED -> "nothing to judge by";
        };
    }
}
