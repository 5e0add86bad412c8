package org.isovol.report.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.Peak;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Prediction;
import org.isovol.validation.Judgement;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/**
 * A judged peak with its row number, counted from 1.
 */
public record PeakRow(int row, Judgement judgement) {
    public static List<PeakRow> of(Validation validation) {
        return IntStream.range(0, validation.judgements().size())
                .mapToObj(i -> new PeakRow(i + 1, validation.judgements().get(i)))
                .toList();
    }

    public Peak peak() {
        return judgement.peak();
    }

    /** In dimension 1 or 2; the second is unwrapped. */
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
        return prediction(dimension).stream().mapToDouble(Prediction::time).findAny();
    }

    public OptionalDouble measuredIndex(int dimension) {
        return dimension == 1
                ? judgement.measured().index1()
                : judgement.measured().index2();
    }

    public OptionalDouble reference(int dimension) {
        return (dimension == 1 ? peak().compound().index1() : peak().compound().index2())
                .stream().mapToDouble(ReferenceIndex::value).findAny();
    }

    /** Where its reference indices came from. */
    public List<String> sources() {
        return Stream.of(peak().compound().index1(), peak().compound().index2())
                .flatMap(Optional::stream)
                .map(ReferenceIndex::source)
                .distinct()
                .toList();
    }

    boolean isCompared(int dimension) {
        return judgement.verdict() != Verdict.UNCHECKED
                && measured(dimension).isPresent()
                && expected(dimension).isPresent();
    }

    double residual(int dimension) {
        return measured(dimension).orElseThrow() - expected(dimension).orElseThrow();
    }

    String tip() {
        return row + "  " + peak().compound().name() + ": "
                + judgement.verdict().id();
    }
}
