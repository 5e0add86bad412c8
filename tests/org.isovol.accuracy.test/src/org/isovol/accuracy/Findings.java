package org.isovol.accuracy;

import java.util.Collection;
import java.util.Locale;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Validation;
import org.isovol.validation.Validator;
import org.isovol.validation.Verdict;

/** Prints each measured figure on a line that {@code releng/accuracy} picks out. */
final class Findings {
    static final Validator VALIDATOR = Validator.of(Thresholds.DEFAULT);

    private Findings() {}

    static void print(String format, Object... values) {
        System.out.println("figure: " + String.format(Locale.ROOT, format, values));
    }

    static long rejected(Validation validation, Collection<Integer> positions) {
        return positions.stream()
                .filter(i -> validation.judgements().get(i).verdict() == Verdict.REJECTED)
                .count();
    }
}
