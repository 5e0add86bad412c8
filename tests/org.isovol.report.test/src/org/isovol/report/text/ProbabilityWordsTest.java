package org.isovol.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.isovol.model.Numbers;
import org.junit.jupiter.api.Test;

class ProbabilityWordsTest {
    @Test
    void theWordsClaimNoCertainty() {
        assertEquals(
                List.of("under 1%", "57%", "over 99%"),
                DoubleStream.of(0, 0.567, 1).mapToObj(Numbers::percent).toList());
        assertEquals(
                List.of(
                        "1.3. This position is about 20 times likelier for this compound than for a wrong name.",
                        "0.1. Retention says little: a wrong name would fit here about as well.",
                        "-12.0. This position is over 1000 times likelier for a wrong name than for this compound."),
                DoubleStream.of(1.3, 0.1, -12)
                        .mapToObj(ProbabilityWords::evidence)
                        .toList());
    }
}
