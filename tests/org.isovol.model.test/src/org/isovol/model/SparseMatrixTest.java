package org.isovol.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Comparing a vector with all rows at once gives what comparing it with each does. */
class SparseMatrixTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** Keys near zero are common and the others rare, so that there are both kinds of column. */
    private SparseVector counts() {
        Map<Integer, Double> entries = new HashMap<>();
        for (int left = random.nextInt(30); left > 0; left--) {
            entries.merge((int) (random.nextGaussian() * random.nextDouble(40)), 0.5, Double::sum);
        }
        return SparseVector.of(entries);
    }

    @Test
    void productsAndSimilaritiesAreThoseOfEachPair() {
        for (int size : new int[] {0, 1, 2, 7, 60}) {
            List<SparseVector> rows = Stream.generate(this::counts).limit(size).toList();
            SparseMatrix matrix = new SparseMatrix(rows);
            Stream.concat(
                            Stream.of(SparseVector.NONE),
                            Stream.generate(this::counts).limit(20))
                    .forEach(vector -> {
                        assertArrayEquals(rows.stream().mapToDouble(vector::dot).toArray(), matrix.times(vector), 1e-9);
                        assertArrayEquals(
                                rows.stream().mapToDouble(vector::tanimoto).toArray(), matrix.tanimoto(vector), 1e-9);
                    });
        }
    }

    @Test
    void aDenseVectorLosesItsZeros() {
        assertEquals(SparseVector.of(Map.of(0, 2.0, 2, -1.0)), SparseVector.of(2, 0, -1, 0));
        assertEquals(SparseVector.of(Map.of(0, 2.0, 1, -1.0)), SparseVector.of(2, -1));
    }
}
