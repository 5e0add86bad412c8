package org.isovol.report.text;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.library.Background;
import org.isovol.library.Names;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Words;
import org.isovol.retention.Deviation;
import org.isovol.retention.Prediction;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/**
 * A judged peak as tables show it.
 *
 * @param row its number among the peaks, counted from 1
 * @param tableRow its number among all rows of the peak table, which is the one shown to the user
 * @param nameAsRead the name in the file, before the analyst gave the peak another identity
 * @param name the name for display, with garbled characters repaired
 */
public record PeakRow(int row, int tableRow, Judgement judgement, Decision decision, String nameAsRead, String name) {
    /**
     * For a peak without its run. A Greek letter that the name has lost cannot then be restored from the other names.
     */
    public PeakRow(int row, int tableRow, Judgement judgement, Decision decision, String nameAsRead) {
        this(
                row,
                tableRow,
                judgement,
                decision,
                nameAsRead,
                Names.shown(judgement.peak().compound().name()));
    }

    /** For a table in which every row is a peak. */
    public PeakRow(int row, Judgement judgement, Decision decision, String nameAsRead) {
        this(row, row, judgement, decision, nameAsRead);
    }

    public static List<PeakRow> of(Review review) {
        UnaryOperator<String> restoreGreekLetters = restoreGreekLetters(review);
        return IntStream.range(0, review.validation().judgements().size())
                .mapToObj(position -> at(review, position, restoreGreekLetters))
                .toList();
    }

    /** The rows without the peaks of the hidden kinds of background, such as column bleed. */
    public static List<PeakRow> of(Review review, Set<Background> hidden) {
        return of(review).stream()
                .filter(row -> hidden.isEmpty()
                        || row.background().filter(hidden::contains).isEmpty())
                .toList();
    }

    /** The peak at a position, counted from zero. */
    public static PeakRow at(Review review, int position) {
        return at(review, position, restoreGreekLetters(review));
    }

    private static PeakRow at(Review review, int position, UnaryOperator<String> restoreGreekLetters) {
        Project project = review.project();
        Judgement judgement = review.validation().judgements().get(position);
        return new PeakRow(
                position + 1,
                project.run().row(position),
                judgement,
                project.decision(position),
                project.run().peaks().get(position).compound().name(),
                Names.shown(
                        restoreGreekLetters.apply(judgement.peak().compound().name())));
    }

    private static UnaryOperator<String> restoreGreekLetters(Review review) {
        return Names.among(review.project().run().peaks().stream()
                .map(peak -> peak.compound().name())
                .toList());
    }

    public Peak peak() {
        return judgement.peak();
    }

    public Optional<Background> background() {
        return Background.of(peak().compound());
    }

    /** The name that is more probable for this peak than its own; empty if there is none. */
    public String betterName() {
        return judgement.betterName().map(Compound::name).map(Names::shown).orElse("");
    }

    /** The measured time in seconds in dimension 1 or 2. The second is unwrapped. */
    public OptionalDouble measured(int dimension) {
        return dimension == 1
                ? OptionalDouble.of(peak().time1())
                : judgement.measured().time2();
    }

    public Optional<Prediction> prediction(int dimension) {
        return judgement
                .comparison()
                .expected()
                .flatMap(position -> dimension == 1
                        ? Optional.of(position.first())
                                .filter(first -> reference(1).isPresent())
                        : position.second());
    }

    public OptionalDouble expected(int dimension) {
        return number(prediction(dimension), Prediction::time);
    }

    public OptionalDouble measuredIndex(int dimension) {
        return dimension == 1
                ? judgement.measured().index1()
                : judgement.measured().index2();
    }

    public OptionalDouble reference(int dimension) {
        return number(
                dimension == 1 ? peak().compound().index1() : peak().compound().index2(), ReferenceIndex::value);
    }

    /** The distance from the expected time in dimension 1 or 2, in standard deviations. */
    public OptionalDouble deviation(int dimension) {
        return number(
                dimension == 1
                        ? judgement.comparison().first()
                        : judgement.comparison().second(),
                Deviation::z);
    }

    /** Without a stream, because a large report asks for a million of these. */
    private static <T> OptionalDouble number(Optional<T> part, ToDoubleFunction<T> value) {
        return part.isPresent() ? OptionalDouble.of(value.applyAsDouble(part.get())) : OptionalDouble.empty();
    }

    /** Where its reference indices came from. */
    public List<String> sources() {
        return Stream.of(peak().compound().index1(), peak().compound().index2())
                .flatMap(Optional::stream)
                .map(ReferenceIndex::source)
                .distinct()
                .toList();
    }

    /** Its row and name. */
    public String title() {
        return "Row " + tableRow + ": " + (name().isEmpty() ? "not identified" : name());
    }

    /** Its verdict, score and probability. */
    public String outcome() {
        return Words.capitalised(judgement.verdict().id())
                + judgement.score().stream()
                        .mapToObj(score -> ", score " + Numbers.fixed(score, 1))
                        .findAny()
                        .orElse("")
                + judgement.probability().stream()
                        .mapToObj(probability -> ", probability " + Numbers.percent(probability))
                        .findAny()
                        .orElse("");
    }
}
