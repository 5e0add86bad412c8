package org.isovol.model;

import java.util.Objects;

/**
 * The thermodynamic parameters of one compound on one phase.
 *
 * @param uncertainty one standard deviation of ln K on another column of that phase
 * @param source where they came from, in words for the user
 * @param estimated whether they were derived from something else than runs on this phase
 */
public record SoluteParameters(
        Compound compound, Phase phase, Partition partition, double uncertainty, String source, boolean estimated) {
    /** How far ln K of single compounds differs between columns of one phase: about five index units. */
    public static final double MEASURED_UNCERTAINTY = 0.03;

    /** The phase ratio for which characteristic temperatures are usually stated: 0.25 mm × 0.25 µm. */
    public static final double USUAL_PHASE_RATIO = 250;

    public SoluteParameters {
        Objects.requireNonNull(compound);
        Objects.requireNonNull(phase);
        Objects.requireNonNull(partition);
        Checks.positive(uncertainty, "the uncertainty of ln K");
        Objects.requireNonNull(source);
    }

    public static SoluteParameters measured(Compound compound, Phase phase, Partition partition, String source) {
        return new SoluteParameters(compound, phase, partition, MEASURED_UNCERTAINTY, source, false);
    }

    /** Whether k falls through 1 as steeply as that of any real compound: θchar between 15 and 70 K. */
    public boolean isPlausible() {
        return partition
                .characteristic(USUAL_PHASE_RATIO)
                .filter(form -> form.theta() >= 15 && form.theta() <= 70)
                .isPresent();
    }
}
