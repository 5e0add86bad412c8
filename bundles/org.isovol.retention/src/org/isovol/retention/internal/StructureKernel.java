package org.isovol.retention.internal;

import java.util.List;
import java.util.function.Function;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.SparseMatrix;
import org.isovol.model.SparseVector;
import org.isovol.model.math.Statistics;

/**
 * The prior covariances of the errors that like compounds share. Their sizes were chosen for the best left-out
 * predictions on published runs of standards, and each run scales them as a whole.
 */
enum StructureKernel {
    /** Of two measured reference values, as a part of the run's scatter squared. */
    MEASURED {
        @Override
        double shared(DescribedCompound one, DescribedCompound other, Overlap overlap) {
            return MEASURED_SHARED * correlation(one, other, overlap);
        }

        @Override
        double own(DescribedCompound compound) {
            return MEASURED_OWN;
        }
    },

    /**
     * The same for first indices. Where laboratories disagree more than usual, that is mostly by their oven programs,
     * which move like compounds alike.
     */
    MEASURED_FIRST {
        @Override
        double shared(DescribedCompound one, DescribedCompound other, Overlap overlap) {
            return (MEASURED_SHARED + BY_PROGRAM * excess(one) * excess(other)) * correlation(one, other, overlap);
        }

        @Override
        double own(DescribedCompound compound) {
            return MEASURED_OWN;
        }
    },

    /** Of two predicted first indices, in index units squared. */
    PREDICTED {
        @Override
        double shared(DescribedCompound one, DescribedCompound other, Overlap overlap) {
            boolean first = !one.predictor().isEmpty();
            boolean second = !other.predictor().isEmpty();
            double bySimilarity = Math.sqrt((first ? BESIDE_POSTERIOR : 1) * (second ? BESIDE_POSTERIOR : 1))
                    * correlation(one, other, overlap);
            double byPosterior = one.predictor().equals(other.predictor()) ? POSTERIOR * overlap.loadings() : 0;
            return one.uncertainty() * other.uncertainty() * (bySimilarity + byPosterior);
        }

        @Override
        double own(DescribedCompound compound) {
            return PREDICTED_OWN * Statistics.square(compound.uncertainty())
                    + Statistics.square(amongIsomers(compound));
        }
    },

    /**
     * Of two polarities (second index less first), in index units squared. It is near zero for compounds like alkanes.
     */
    POLARITY {
        @Override
        double shared(DescribedCompound one, DescribedCompound other, Overlap overlap) {
            double atoms = Math.sqrt(
                    (double) one.descriptors().atoms() * other.descriptors().atoms());
            double shared = PER_GROUP * overlap.groups() / atoms + BY_ATOM_PAIRS * overlap.atomPairs();
            for (int phase = 0; phase < PER_SELECTIVITY.length; phase++) {
                shared += PER_SELECTIVITY[phase] * one.selectivities()[phase] * other.selectivities()[phase];
            }
            return shared * (1 + TEMPERATURE_DEPENDENCE * centredIndex(one) * centredIndex(other));
        }

        @Override
        double own(DescribedCompound compound) {
            return POLARITY_OWN + Statistics.square(amongIsomers(compound) / 3);
        }
    };

    /** Of a measured value's variance: what like compounds share, and what every peak of the compound shares. */
    private static final double MEASURED_SHARED = 0.45;

    private static final double MEASURED_OWN = 0.45;

    /** The part of a first index's uncertainty beyond the usual that like compounds share, as a variance. */
    static final double BY_PROGRAM = 0.8;

    /**
     * The weights of the predictor's posterior covariance, and of a similarity kernel that covers errors which the
     * predictor does not model.
     */
    private static final double POSTERIOR = 0.75;

    private static final double BESIDE_POSTERIOR = 0.3;

    /** The part of a prediction's variance that no other compound shares. */
    private static final double PREDICTED_OWN = 0.005;

    /** In index units: how far apart the isomers lie that have equal descriptors. */
    private static final double AMONG_DIASTEREOMERS = 15;

    private static final double AMONG_POSITIONS = 35;

    /** The variances of a polarity's parts, in index units squared. */
    private static final double PER_GROUP = 600;

    private static final double BY_ATOM_PAIRS = 400;
    private static final double POLARITY_OWN = 60;

    /** The variance of the factor with which each phase's predicted selectivity shows on an unknown phase. */
    private static final double[] PER_SELECTIVITY = {0.1, 0.016, 0.05};

    /** A group's effect changes with the elution temperature: by this part of it, squared, for 500 index units. */
    private static final double TEMPERATURE_DEPENDENCE = 0.05;

    private static final double MIDDLE_INDEX = 1600;

    /**
     * What the descriptors of two compounds have in common.
     *
     * @param groups the dot product of their group counts
     * @param atomPairs Tanimoto's similarity
     * @param loadings the dot product of their predictors' error loadings
     */
    record Overlap(double groups, double atomPairs, double loadings) {}

    /** The covariance that follows from their likeness. */
    abstract double shared(DescribedCompound one, DescribedCompound other, Overlap overlap);

    /** The variance that only the peaks of this very compound share. */
    abstract double own(DescribedCompound compound);

    double variance(DescribedCompound compound) {
        Overlap whole = new Overlap(
                compound.descriptors().groups().squaredLength(),
                1,
                compound.loadings().squaredLength());
        return shared(compound, compound, whole) + own(compound);
    }

    /** Gives a compound's covariance with each of some others. */
    Function<DescribedCompound, double[]> with(List<DescribedCompound> compounds) {
        DescribedCompound[] others = compounds.toArray(DescribedCompound[]::new);
        SparseMatrix groups = matrix(compounds, one -> one.descriptors().groups());
        SparseMatrix atomPairs = matrix(compounds, one -> one.descriptors().atomPairs());
        SparseMatrix loadings = matrix(compounds, one -> this == PREDICTED ? one.loadings() : SparseVector.NONE);
        return one -> {
            double[] byGroups = groups.times(one.descriptors().groups());
            double[] byPairs = atomPairs.tanimoto(one.descriptors().atomPairs());
            double[] byLoadings = loadings.times(one.loadings());
            double[] covariances = new double[others.length];
            for (int i = 0; i < others.length; i++) {
                covariances[i] = shared(one, others[i], new Overlap(byGroups[i], byPairs[i], byLoadings[i]))
                        + (one.isSame(others[i]) ? own(one) : 0);
            }
            return covariances;
        };
    }

    private static SparseMatrix matrix(
            List<DescribedCompound> compounds, Function<DescribedCompound, SparseVector> row) {
        return new SparseMatrix(compounds.stream().map(row).toList());
    }

    private static double correlation(DescribedCompound one, DescribedCompound other, Overlap overlap) {
        return one.descriptors().correlation(other.descriptors(), overlap.groups(), overlap.atomPairs());
    }

    /** The uncertainty of a first index beyond the usual, as a multiple of the usual. */
    private static double excess(DescribedCompound compound) {
        double ratio = compound.uncertainty() / ReferenceIndex.LITERATURE_UNCERTAINTY;
        return Math.sqrt(Math.max(0, ratio * ratio - 1));
    }

    private static double centredIndex(DescribedCompound compound) {
        return compound.index() > 0 ? (compound.index() - MIDDLE_INDEX) / 500 : 0;
    }

    private static double amongIsomers(DescribedCompound compound) {
        return switch (compound.descriptors().isomerism()) {
            case NONE -> 0;
            case DIASTEREOMERS -> AMONG_DIASTEREOMERS;
            case POSITIONS -> AMONG_POSITIONS;
        };
    }
}
