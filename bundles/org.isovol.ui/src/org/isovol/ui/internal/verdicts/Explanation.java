package org.isovol.ui.internal.verdicts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Words;
import org.isovol.report.text.PeakRow;
import org.isovol.report.text.ProbabilityWords;
import org.isovol.report.text.RunSummary;
import org.isovol.report.text.TimeWords;
import org.isovol.retention.Prediction;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;

/** Why a peak has its verdict: paragraphs, each with a lead that is set in bold. */
public record Explanation(List<Map.Entry<String, String>> paragraphs) {
    /** Up to this many standard deviations, a deviation is in proportion to the difference in time. */
    private static final double LINEAR_RANGE = 2;

    public Explanation {
        paragraphs = List.copyOf(paragraphs);
    }

    static Explanation of(Review review, PeakRow row) {
        List<Map.Entry<String, String>> paragraphs = new ArrayList<>();
        paragraphs.add(Map.entry(row.title(), ""));
        paragraphs.add(
                Map.entry(row.outcome() + ". ", Words.sentence(row.judgement().reason())));
        row.judgement()
                .betterName()
                .ifPresent(better ->
                        paragraphs.add(Map.entry(VerdictsMessages.Explanation_betterName + " ", row.betterName())));
        paragraphs.add(Map.entry(VerdictsMessages.Explanation_firstDimension + " ", dimension(row, 1)));
        if (row.measured(2).isPresent()) {
            paragraphs.add(Map.entry(VerdictsMessages.Explanation_secondDimension + " ", dimension(row, 2)));
        }
        paragraphs.addAll(grounds(review, row).paragraphs());
        return new Explanation(paragraphs);
    }

    /** What lies behind the verdict, its reason and the times. */
    public static Explanation grounds(Review review, PeakRow row) {
        List<Map.Entry<String, String>> paragraphs = new ArrayList<>();
        Decision decision = row.decision();
        if (!decision.equals(Decision.NONE)) {
            String renamed = decision.identity().isPresent()
                    ? " " + NLS.bind(VerdictsMessages.Explanation_read, row.nameAsRead())
                    : "";
            paragraphs.add(Map.entry(
                    VerdictsMessages.Explanation_yourDecision + " ",
                    decision.summary() + "." + renamed + " " + decision.note()));
        }
        row.background()
                .ifPresent(kind -> paragraphs.add(Map.entry(
                        VerdictsMessages.Explanation_background + " ",
                        NLS.bind(VerdictsMessages.Explanation_byItsName, kind.words()))));
        row.judgement()
                .evidence()
                .ifPresent(evidence -> paragraphs.add(
                        Map.entry(VerdictsMessages.Explanation_evidence + " ", ProbabilityWords.evidence(evidence))));
        indices(row, 1)
                .ifPresent(text -> paragraphs.add(Map.entry(VerdictsMessages.Explanation_firstIndex + " ", text)));
        indices(row, 2)
                .ifPresent(text -> paragraphs.add(Map.entry(VerdictsMessages.Explanation_secondIndex + " ", text)));
        if (!row.sources().isEmpty()) {
            paragraphs.add(Map.entry(
                    VerdictsMessages.Explanation_referenceIndices + " ", String.join("; ", row.sources()) + "."));
        }
        review.validation()
                .screening()
                .filter(screening ->
                        row.judgement().equals(review.validation().judgements().get(row.row() - 1)))
                .flatMap(screening -> screening.flags().get(row.row() - 1))
                .map(rules -> rules.stream().sorted().map(RunSummary::name).collect(Collectors.joining(", ")))
                .ifPresent(rules -> paragraphs.add(Map.entry(
                        VerdictsMessages.Explanation_publishedTests + " ",
                        rules.isEmpty()
                                ? VerdictsMessages.Explanation_noneFlagsIt
                                : NLS.bind(VerdictsMessages.Explanation_flaggedBy, rules))));
        return new Explanation(paragraphs);
    }

    private static String dimension(PeakRow row, int dimension) {
        return times(row, dimension)
                + row.deviation(dimension).stream()
                        .mapToObj(z -> "; " + deviation(z))
                        .findAny()
                        .orElse("")
                + ".";
    }

    /** The measured time in dimension 1 or 2, and the expected one with its standard deviation. */
    public static String times(PeakRow row, int dimension) {
        DoubleFunction<String> time = dimension == 1 ? TimeWords::first : TimeWords::second;
        return time.apply(row.measured(dimension).orElseThrow())
                + (dimension == 2 && row.judgement().measured().wraps().orElse(0) > 0
                        ? " " + VerdictsMessages.Explanation_unwrapped
                        : "")
                + (dimension == 1 ? row.prediction(1) : expectedSecond(row))
                        .map(expected -> NLS.bind(
                                VerdictsMessages.Explanation_expected,
                                time.apply(expected.time()),
                                Numbers.duration(expected.uncertainty())))
                        .orElse("");
    }

    /**
     * The second deviation is taken at the peak's own first time, and the prediction at the compound's. Near the
     * expected time the two may disagree on late and early, so there the time is taken from the deviation.
     */
    private static Optional<Prediction> expectedSecond(PeakRow row) {
        return row.judgement()
                .comparison()
                .second()
                .filter(second -> second.spread().isPresent() && Math.abs(second.z()) <= LINEAR_RANGE)
                .map(second -> new Prediction(
                        row.measured(2).orElseThrow()
                                - second.z() * second.spread().getAsDouble(),
                        second.spread().getAsDouble(),
                        false))
                .or(() -> row.prediction(2));
    }

    public static String deviation(double z) {
        return Numbers.fixed(Math.abs(z), 1)
                + (z > 0 ? " " + VerdictsMessages.Explanation_sdLate : " " + VerdictsMessages.Explanation_sdEarly);
    }

    private static Optional<String> indices(PeakRow row, int dimension) {
        List<String> known = new ArrayList<>();
        row.measuredIndex(dimension)
                .ifPresent(
                        index -> known.add(NLS.bind(VerdictsMessages.Explanation_measured, Numbers.fixed(index, 0))));
        row.reference(dimension)
                .ifPresent(
                        index -> known.add(NLS.bind(VerdictsMessages.Explanation_reference, Numbers.fixed(index, 0))));
        return known.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", known) + ".");
    }

    /** With spaces between the thousands. A small one, such as a share of the total, has three digits. */
    public static Optional<String> area(Peak peak) {
        return peak.area().stream()
                .mapToObj(area -> area < 1000
                        ? Numbers.significant(area, 3)
                        : String.format(Locale.ROOT, "%,.0f", area).replace(',', ' '))
                .findAny();
    }

    public String text() {
        return paragraphs.stream()
                .map(paragraph -> paragraph.getKey() + paragraph.getValue())
                .collect(Collectors.joining("\n"));
    }

    /** A pane to show explanations in. */
    static StyledText pane(Composite parent, String id) {
        StyledText pane = Widgets.id(new StyledText(parent, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL), id);
        pane.setMargins(8, 6, 8, 6);
        pane.setLineSpacing(5);
        pane.setAlwaysShowScrollBars(false);
        return pane;
    }

    void showIn(StyledText pane) {
        if (pane.getText().equals(text())) {
            return;
        }
        pane.setText(text());
        List<StyleRange> leads = new ArrayList<>();
        int start = 0;
        for (Map.Entry<String, String> paragraph : paragraphs) {
            leads.add(new StyleRange(start, paragraph.getKey().length(), null, null, SWT.BOLD));
            start += paragraph.getKey().length() + paragraph.getValue().length() + 1;
        }
        pane.setStyleRanges(leads.toArray(StyleRange[]::new));
    }
}
