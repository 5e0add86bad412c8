package org.isovol.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aProbabilityKeepsTwoDigitsOfItsDistanceFromCertainty() {
        assertEquals(
                List.of("0", "0", "0.000012", "0.0023", "0.023", "0.731", "0.99987", "1"),
                DoubleStream.of(0, 1e-30, 1.234e-5, 0.002345, 0.02345, 0.73149, 0.999871, 1)
                        .mapToObj(Numbers::probability)
                        .toList());
    }

    @Test
    void roundingLeavesNoTrailingZerosAndNoExponent() {
        assertEquals("1045.4", Numbers.rounded(1045.37218865, 1));
        assertEquals("1100", Numbers.rounded(1099.99, 1));
        assertEquals("0", Numbers.rounded(-0.001, 1));
    }
}
