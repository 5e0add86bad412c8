package org.isovol.retention.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isovol.model.Cancellation;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.MolecularDescriptors;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Units;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;

/**
 * The errors of the reference values in one dimension, as a linear model: u or v = loadings(compound)·w, with
 * independent normal weights w. The columns are those of the measured values, those of the predicted ones, one for
 * aromatic rings, and smooth offsets along the run.
 */
final class ErrorModel {
    /** Cost grows with the square of a rank. Higher ones gained nothing on runs of 500 standards. */
    private static final int MEASURED_RANK = 80;

    private static final int PREDICTED_RANK = 240;

    /**
     * An n-alkane's standard deviation, as a part of the run's scatter. Its index has no error, but it may be misnamed
     * like any other peak.
     */
    private static final double ANCHOR_SHARE = 0.4;

    /** The part of a measured value's variance that is independent noise, for a compound with a structure. */
    private static final double UNSHARED = 0.1;

    /** An estimate that a table states is some other program's prediction. */
    private static final Set<ReferenceIndex.Origin> PREDICTIONS =
            EnumSet.of(ReferenceIndex.Origin.PREDICTED, ReferenceIndex.Origin.STATED_ESTIMATE);

    /** In index units for each aromatic ring: rigid molecules elute later under a faster ramp. */
    private static final double PER_RING = 5;

    /** In index units: the sizes of a constant offset and of three slow waves along the run. */
    private static final double[] LADDER_OFFSET = {6, 2, 2, 1};

    private static final double[] RUN_OFFSET = {8, 3, 2, 2};

    /** In index units: half the length of the slowest wave. */
    private static final double WAVE = 3000;

    /**
     * Which offsets a fit allows for.
     *
     * @param ladder of the reference values from a ladder's scale; deuterated alkanes elute early, for one
     * @param run of a later run from the one that the scales were fitted to
     */
    record Offsets(boolean ladder, boolean run) {
        static final Offsets NONE = new Offsets(false, false);
    }

    private final int dimension;
    private final Offsets offsets;
    private final boolean described;
    private final LowRankKernel measured;
    private final LowRankKernel predicted;

    /**
     * Chooses the columns.
     *
     * @param described whether structures are to be used
     * @param weights from 0 to 1, how informative each compound is. With all zero, compounds share no error
     */
    ErrorModel(int dimension, Offsets offsets, boolean described, SequencedMap<Compound, Double> weights) {
        this.dimension = dimension;
        this.offsets = offsets;
        this.described = described;
        measured = new LowRankKernel(
                dimension == 1 ? StructureKernel.MEASURED_FIRST : StructureKernel.MEASURED,
                among(weights, false),
                MEASURED_RANK);
        predicted = new LowRankKernel(
                dimension == 1 ? StructureKernel.PREDICTED : StructureKernel.POLARITY,
                among(weights, true),
                PREDICTED_RANK);
    }

    /** For the compounds of some named peaks. A compound gets the largest weight among its peaks. */
    static ErrorModel of(int dimension, Offsets offsets, List<NamedPeak> samples, ToDoubleFunction<NamedPeak> weight) {
        SequencedMap<Compound, Double> weights = new LinkedHashMap<>();
        samples.stream()
                .filter(sample -> sample.compound().descriptors().isPresent())
                .forEach(sample -> weights.merge(sample.compound(), weight.applyAsDouble(sample), Math::max));
        return new ErrorModel(dimension, offsets, !weights.isEmpty(), weights);
    }

    private List<Map.Entry<Compound, Double>> among(SequencedMap<Compound, Double> weights, boolean predictions) {
        return weights.entrySet().stream()
                .filter(entry -> hasKernel(entry.getKey()) && isPredicted(entry.getKey()) == predictions)
                .toList();
    }

    boolean usesStructures() {
        return described;
    }

    private boolean hasKernel(Compound compound) {
        return described
                && compound.descriptors().filter(found -> !found.isAlkane()).isPresent();
    }

    private boolean isPredicted(Compound compound) {
        return dimension == 1
                ? PREDICTIONS.contains(compound.index1().orElseThrow().origin())
                : ElutionConditions.isByStructure(compound);
    }

    private int kernelColumns() {
        return measured.rank() + predicted.rank();
    }

    int columns() {
        return kernelColumns()
                + (described && dimension == 1 ? 1 : 0)
                + (offsets.ladder() ? LADDER_OFFSET.length : 0)
                + (offsets.run() ? RUN_OFFSET.length : 0);
    }

    /** The prior variance of each weight. */
    double[] variances(ReferenceError.Sizes sizes) {
        return IntStream.range(0, columns())
                .mapToDouble(
                        column -> column < kernelColumns() ? Statistics.square(sizes.of(column >= measured.rank())) : 1)
                .toArray();
    }

    /** The error of each named peak. Those of one compound share their loadings. */
    List<ReferenceError> errors(List<NamedPeak> samples) {
        Map<Compound, ReferenceError> known = new HashMap<>();
        return samples.stream()
                .map(sample -> known.computeIfAbsent(sample.compound(), compound -> error(compound, false)))
                .toList();
    }

    /**
     * For any compound that can be placed in this dimension.
     *
     * @param later whether its peak is of a later run than the scales
     */
    ReferenceError error(Compound compound, boolean later) {
        Cancellation.check();
        double[] loadings = new double[columns()];
        addFixedColumns(compound, later, loadings);
        boolean byPrediction = hasKernel(compound) && isPredicted(compound);
        double stated = (dimension == 1 ? compound.index1() : compound.index2())
                .filter(index -> !byPrediction)
                .map(index -> Statistics.square(index.uncertainty())
                        - Statistics.square(ReferenceIndex.LITERATURE_UNCERTAINTY))
                .filter(variance -> variance > 0)
                .orElse(0.0);
        if (!hasKernel(compound)) {
            return new ReferenceError(
                    false, false, loadings, isAnchor(compound) ? ANCHOR_SHARE * ANCHOR_SHARE : 1, stated);
        }
        LowRankKernel kernel = byPrediction ? predicted : measured;
        double[] shared = kernel.loadings(compound);
        System.arraycopy(shared, 0, loadings, byPrediction ? measured.rank() : 0, shared.length);
        double left = Math.max(0, kernel.variance(compound) - Vectors.dot(shared, shared));
        return new ReferenceError(
                byPrediction,
                true,
                loadings,
                left + (byPrediction ? 0 : UNSHARED),
                dimension == 1 ? (1 - StructureKernel.BY_PROGRAM) * stated : stated);
    }

    private boolean isAnchor(Compound compound) {
        Optional<ReferenceIndex> index = dimension == 1 ? compound.index1() : compound.index2();
        return (dimension == 1 || described)
                && index.filter(found -> found.value() % Units.CARBON != 0).isEmpty()
                && NamedPeak.isOf(compound, Homologue.Series.ALKANE);
    }

    private void addFixedColumns(Compound compound, boolean later, double[] loadings) {
        int column = kernelColumns();
        if (described && dimension == 1) {
            loadings[column++] = PER_RING
                    * compound.descriptors()
                            .map(MolecularDescriptors::aromaticRings)
                            .orElse(0);
        }
        double phase = Math.PI * compound.index1().map(ReferenceIndex::value).orElse(WAVE / 2) / WAVE;
        for (int wave = 0; offsets.ladder() && wave < LADDER_OFFSET.length; wave++) {
            loadings[column++] = LADDER_OFFSET[wave] * Math.cos(wave * phase);
        }
        for (int wave = 0; offsets.run() && later && wave < RUN_OFFSET.length; wave++) {
            loadings[column++] = RUN_OFFSET[wave] * Math.cos(wave * phase);
        }
    }
}
