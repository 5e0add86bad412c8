package org.isovol.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Misnaming;
import org.isovol.model.Carrier;
import org.isovol.model.Units;
import org.isovol.retention.FitOptions;
import org.isovol.retention.thermo.Thermodynamics;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;
import org.junit.jupiter.api.Test;

/** Verdicts by the thermodynamic model on the example lists, whose compounds have mostly estimated parameters. */
class ThermoValidationTest {
    /** The lists' methods state no carrier, so a usual one stands in, and the calibration makes up for it. */
    private static final Carrier USUAL = new Carrier(
            Optional.of(Carrier.Gas.HELIUM),
            Optional.of(Carrier.Outlet.VACUUM),
            OptionalDouble.empty(),
            List.of(),
            OptionalDouble.of(Units.MILLILITRE_PER_MINUTE));

    @Test
    void rejectsPlantedErrorsAndFewRightNames() {
        long[] counts = new long[4];
        for (Example example : Example.values()) {
            List<Integer> unremarked = example.unremarked();
            Misnaming.Planted planted = Misnaming.NEIGHBOUR.plant(example.peaks(), unremarked, 0.1, 1);
            FitOptions options = FitOptions.DEFAULT.withThermodynamics(Optional.of(new Thermodynamics(List.of())));
            Review review = Review.of(new Project(
                    planted.list(),
                    example.method().withCarrier(USUAL),
                    options,
                    Optional.empty(),
                    Thresholds.DEFAULT,
                    Map.of()));
            assertTrue(review.calibration().orElseThrow().hasSecondDimension());
            List<Integer> right = unremarked.stream()
                    .filter(i -> !planted.wrong().contains(i))
                    .toList();
            counts[0] += Findings.rejected(review.validation(), planted.wrong());
            counts[1] += planted.wrong().size();
            counts[2] += Findings.rejected(review.validation(), right);
            counts[3] += right.size();
        }
        Findings.print(
                "thermodynamic verdicts on the four lists: rejected %d of %d planted errors and %d of %d right names",
                counts[0], counts[1], counts[2], counts[3]);
        assertTrue(counts[0] >= 0.9 * counts[1] && counts[2] <= 0.02 * counts[3]);
    }
}
