package org.isovol.report.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.validation.Screening;
import org.isovol.validation.Validation;
import org.isovol.validation.Verdict;

/** What reports and views say of a whole run. */
public final class RunSummary {
    private RunSummary() {}

    public static int count(List<PeakRow> rows, Verdict verdict) {
        return (int) rows.stream()
                .filter(row -> row.judgement().verdict() == verdict)
                .count();
    }

    /** Why nothing was judged, or what limits the verdicts, in sentences. */
    public static List<String> notes(Validation validation) {
        return Stream.concat(refusal(validation).stream(), validation.notes().stream())
                .toList();
    }

    /** Why no peak was judged, in sentences; nothing if they were. */
    public static Optional<String> refusal(Validation validation) {
        return validation.refusal().map(reason -> "No peak was judged. " + Words.sentence(reason));
    }

    public static String name(Screening.Rule rule) {
        return switch (rule) {
            case RESIDUAL -> "Residual 2 SD";
            case LEAVE_ONE_OUT -> "Leave-one-out 2 SD";
            case GOOD -> "GOOD";
        };
    }

    /** A sentence on how many peaks were judged in two dimensions, in one, and not at all. */
    public static String coverage(Validation validation) {
        long[] counts = new long[3];
        validation.judgements().forEach(judgement -> counts[judgement.dimensions()]++);
        int others = validation.run().reading().untimed().size();
        return Numbers.count(validation.judgements().size(), "peak") + ": "
                + (validation.run().isTwoDimensional()
                        ? counts[2] + " judged in two dimensions, " + counts[1] + " in one and "
                        : counts[1] + " judged and ")
                + counts[0] + " not at all."
                + (others == 0 ? "" : " The table also has " + Numbers.count(others, "row") + " without a peak.");
    }
}
