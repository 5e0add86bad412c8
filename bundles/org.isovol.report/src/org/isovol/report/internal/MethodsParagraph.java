package org.isovol.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.Section;
import org.isovol.report.text.Agreement;
import org.isovol.report.text.PeakRow;
import org.isovol.retention.IndexModel;
import org.isovol.retention.thermo.Calibration;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;

/** A paragraph for a paper's methods section, with this run's figures and only the sources that it used. */
public final class MethodsParagraph {
    private static final String HEADING = "Text for a paper's methods section";

    /** How the source of a value from the built-in predictor begins, also within a longer one. */
    private static final String BUILT_IN_PREDICTION = "predicted for ";

    private static final String ALKANE = "n-alkane";

    private final Review review;
    private final Validation validation;
    private final Piles piles;
    private final StringJoiner text = new StringJoiner(" ");
    private final List<Literature> cited = new ArrayList<>();

    private MethodsParagraph(Review review) {
        this.review = review;
        validation = review.validation();
        piles = Piles.of(review);
    }

    /** The figures are of the whole run, whatever the report hides. A run that was not judged has no paragraph. */
    public static Section of(Review review, String software) {
        if (review.judgedBy().isEmpty()) {
            return Section.of(HEADING);
        }
        MethodsParagraph paragraph = new MethodsParagraph(review);
        paragraph.text.add("Tentative identifications were checked against retention with " + software + ".");
        review.calibration().ifPresentOrElse(paragraph::thermodynamicModel, paragraph::indexModel);
        paragraph.verdicts();
        paragraph.piles();
        paragraph.decisions();
        paragraph.text.add("Agreement in retention supports an identification, but does not prove it.");
        return Section.of(
                HEADING,
                new Block.Paragraph(Block.Tone.QUOTE, paragraph.text.toString()),
                new Block.Facts(paragraph.cited.stream()
                        .map(work -> Map.entry(paragraph.cite(List.of(work)).strip(), work.citation()))
                        .toList()));
    }

    /** Such as " [1, 3]", numbered in the order of first mention; empty for no works. */
    private String cite(List<Literature> works) {
        works.stream().filter(work -> !cited.contains(work)).forEach(cited::add);
        return works.isEmpty()
                ? ""
                : works.stream()
                        .map(work -> cited.indexOf(work) + 1)
                        .sorted()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", " [", "]"));
    }

    private void thermodynamicModel(Calibration calibration) {
        text.add("Retention times were predicted by a thermodynamic model" + cite(List.of(Literature.THERMODYNAMICS))
                + ", calibrated on " + Numbers.count(calibration.peaks(), "identified peak") + " of the run.");
    }

    private void indexModel() {
        IndexModel model = validation.model().orElseThrow();
        boolean both = validation.judgements().stream()
                .anyMatch(judgement -> judgement.comparison().second().isPresent());
        String subject =
                (both ? "A model of the retention in both dimensions" : "A model of the first-column retention")
                        + cite(List.of(Literature.INDEX_MODEL));
        String peaks = Numbers.count(model.calibrants().size(), "identified peak");
        text.add(
                review.project().savedModel().isPresent()
                        ? subject + " had been fitted to " + peaks + " of another run ("
                                + model.origin().run() + ")."
                        : subject + " was fitted to " + peaks + " of the run, and each peak was judged by the fit"
                                + " without it.");
        model.origin()
                .ladder()
                .ifPresent(ladder -> text.add(
                        validation
                                        .run()
                                        .reading()
                                        .ladder()
                                        .filter(own -> own.rungs().containsAll(ladder.rungs()))
                                        .isPresent()
                                ? "The index scale followed the indices that the peak table gives as measured."
                                : "The index scale rested on "
                                        + Numbers.count(ladder.rungs().size(), "marker") + "."));
        references(1, both ? "Reference indices on the first column were " : "Reference indices were ");
        references(2, "On the second column they were ");
        if (indices(1).anyMatch(MethodsParagraph::isBuiltInPrediction)
                || indices(2).anyMatch(MethodsParagraph::isBuiltInPrediction)) {
            text.add("Isovol's index predictor was trained on published values" + cite(Literature.TRAINING_DATA)
                    + ", other open data and, with less weight, approximate values recalled by a language model.");
        }
    }

    private static boolean isBuiltInPrediction(ReferenceIndex index) {
        return index.source().contains(BUILT_IN_PREDICTION);
    }

    /** The reference indices in dimension 1 or 2 that bore on a verdict. */
    private Stream<ReferenceIndex> indices(int dimension) {
        return validation.judgements().stream()
                .flatMap(judgement -> (dimension == 1
                                ? judgement
                                        .comparison()
                                        .first()
                                        .flatMap(used ->
                                                judgement.peak().compound().index1())
                                : judgement
                                        .comparison()
                                        .second()
                                        .flatMap(used ->
                                                judgement.peak().compound().index2()))
                        .stream());
    }

    private void references(int dimension, String opening) {
        List<String> kinds = new ArrayList<>();
        indices(dimension)
                .sorted(Comparator.comparing(ReferenceIndex::origin))
                .collect(Collectors.groupingBy(
                        MethodsParagraph::words,
                        LinkedHashMap::new,
                        Collectors.mapping(ReferenceIndex::source, Collectors.toList())))
                .forEach((kind, sources) -> kinds.add(
                        kind + cite(Literature.namedIn(sources)) + " (" + Numbers.count(sources.size(), "peak") + ")"));
        if (!kinds.isEmpty()) {
            text.add(opening + enumeration(kinds, " or ") + ".");
        }
    }

    private static String words(ReferenceIndex index) {
        return switch (index.origin()) {
            case STATED, STATED_ESTIMATE -> "taken from the peak table";
            case LIBRARY ->
                index.source().startsWith(ALKANE) ? "those of n-alkanes by definition" : "taken from libraries";
            case LIBRARY_ESTIMATE -> "estimated from other phases or related compounds";
            case PREDICTED -> "predicted from the structure";
            case LEARNED -> "learned from the structures of the run's other compounds";
        };
    }

    private static String enumeration(List<String> parts, String conjunction) {
        return parts.size() == 1
                ? parts.getFirst()
                : String.join(", ", parts.subList(0, parts.size() - 1)) + conjunction + parts.getLast();
    }

    private void verdicts() {
        Thresholds thresholds = validation.thresholds();
        text.add("A name was doubtful if its peak lay " + Numbers.plain(thresholds.doubtful())
                + " or more standard deviations"
                + " from the expected position, and rejected at "
                + Numbers.plain(thresholds.rejected()) + " or more.");
        if (validation.assignment().isPresent()) {
            boolean matched = validation.run().peaks().stream()
                    .anyMatch(peak -> peak.match().isPresent());
            text.add("Its probability of being right was computed from " + (matched ? "the match factor, " : "")
                    + "retention and the competition between peaks for a compound"
                    + cite(List.of(Literature.ASSIGNMENT)) + ".");
        }
    }

    private void piles() {
        int named = Stream.of(Pile.values()).mapToInt(piles::count).sum();
        text.add("Of " + Numbers.count(named, "named peak") + ", " + piles.count(Pile.TRUST)
                + " were trusted (consistent retention and a probability of at least "
                + Numbers.plain(piles.certainty())
                + "; expected number of wrong names among them, " + SortedPeaks.expected(piles.expectedWrongInTrust())
                + "), " + piles.count(Pile.DROP) + " dropped and " + piles.count(Pile.LOOK) + " left undecided.");
        List<PeakRow> trusted = piles.positions(Pile.TRUST).stream()
                .map(PeakRow.of(review)::get)
                .toList();
        List<String> errors = Agreement.of(trusted).stream()
                .map(agreement -> Numbers.duration(agreement.medianError())
                        + (agreement.dimension() == 1 ? " in the first dimension" : " in the second dimension"))
                .toList();
        if (!errors.isEmpty()) {
            text.add("For the trusted names, the median absolute difference between measured and expected time was "
                    + enumeration(errors, " and ") + ".");
        }
    }

    private void decisions() {
        List<String> counts = Stream.of(
                        decided(
                                "accepted",
                                decision -> decision.ruling().equals(Optional.of(Decision.Ruling.ACCEPTED))),
                        decided(
                                "rejected",
                                decision -> decision.ruling().equals(Optional.of(Decision.Ruling.REJECTED))),
                        decided("replaced", decision -> decision.identity().isPresent()))
                .flatMap(Optional::stream)
                .toList();
        if (!counts.isEmpty()) {
            text.add("These counts include the decisions of the analyst, who " + enumeration(counts, " and ") + ".");
        }
    }

    private Optional<String> decided(String verb, Predicate<Decision> kind) {
        long count = review.project().decisions().values().stream().filter(kind).count();
        return count == 0 ? Optional.empty() : Optional.of(verb + " " + Numbers.count(count, "name"));
    }
}
