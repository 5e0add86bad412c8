package org.isovol.structure.internal.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.isovol.library.PhaseFamily;
import org.isovol.model.cache.RecentCache;
import org.isovol.model.math.Statistics;
import org.isovol.model.math.Vectors;
import org.isovol.structure.internal.descriptors.Element;
import org.isovol.structure.internal.descriptors.GroupCounts;
import org.isovol.structure.internal.regression.KrigingTerm;
import org.isovol.structure.internal.regression.LinearModel;
import org.isovol.structure.internal.regression.MolecularFeatures;
import org.isovol.structure.internal.regression.NormalEstimate;

/**
 * The built-in models. One regression gives the index on 5% phenyl, for which there is most data, and one for each
 * other phase gives its difference from that. An index measured on one phase thus carries over to the others.
 */
public final class PhaseModels implements BaselineModels {
    public static final PhaseFamily BASE = PhaseFamily.PHENYL_5;
    public static final List<PhaseFamily> PHASES =
            List.of(PhaseFamily.DIMETHYL, BASE, PhaseFamily.PHENYL_50, PhaseFamily.TRIFLUOROPROPYL, PhaseFamily.WAX);

    /** The length of {@link #errorLoadings}. */
    public static final int LOADINGS = LinearModel.DRAWS;

    /** The standard deviation among laboratories' indices of one compound, as a fraction of the index. */
    private static final double AMONG_LABORATORIES = 0.007;

    /** Below this index, the scatter among laboratories shrinks no further. */
    private static final double LOW_INDEX = 1000;

    /** Standard deviations among oven programs, in index units. They cover ramps down to 0.5 °C/min. */
    private static final double PER_AROMATIC_RING = 21;

    private static final double FOR_OTHER_RINGS = 10;

    /**
     * An assumed standard deviation in index units. Few measured training compounds are silylated on nitrogen, all
     * from one laboratory, and without this the intervals cover only 83% of another laboratory's.
     */
    private static final double PER_SILYLATED_NITROGEN = 20;

    private static final Pattern SILYLATED_NITROGEN = Pattern.compile(KrigingTerm.FUNCTION.group("[Nn].*Si"));

    /**
     * Deuterium is a little less polarisable than hydrogen. In index units for each atom, and assumed, since no
     * training compound has any; the spread covers aromatic and aliphatic positions.
     */
    private static final double PER_DEUTERIUM = -0.6;

    private static final double DEUTERIUM_SPREAD = 0.2;

    private static final int MOST_CACHED = 100_000;

    private final Function<PhaseFamily, PhaseRegression> regressions;
    private final Map<String, Double> factors;
    private final String version;
    private final RecentCache<Map.Entry<String, PhaseFamily>, NormalEstimate> recent = new RecentCache<>(MOST_CACHED);

    /**
     * Puts the models together.
     *
     * @param regressions supplies a phase's regression when that is first needed
     * @param factors by {@link #route}, the half-width of a 95% interval in the regressions' standard deviations
     */
    public PhaseModels(
            Function<PhaseFamily, PhaseRegression> regressions, Map<String, Double> factors, String version) {
        Map<PhaseFamily, PhaseRegression> loaded = new ConcurrentHashMap<>();
        this.regressions = phase -> loaded.computeIfAbsent(phase, regressions);
        this.factors = Map.copyOf(factors);
        this.version = version;
    }

    /** An index that is known on one of the phases. */
    public record Known(PhaseFamily phase, NormalEstimate index) {}

    /** The key of an interval factor: a phase, and the other phase if an index is carried over from one. */
    static String route(PhaseFamily phase, Optional<PhaseFamily> from) {
        return phase.label() + from.map(other -> " from " + other.label()).orElse("");
    }

    public PhaseRegression regression(PhaseFamily phase) {
        return regressions.apply(phase);
    }

    /** Loads the regressions for a phase now, so that parallel predictions do not all wait for them. */
    public PhaseModels loaded(PhaseFamily phase) {
        List.of(BASE, phase).forEach(this::regression);
        return this;
    }

    public Map<String, Double> factors() {
        return factors;
    }

    /** The index on a phase, with a variance calibrated so that ±1.96 standard deviations are a 95% interval. */
    public NormalEstimate predict(MolecularFeatures features, PhaseFamily phase, Optional<Known> known) {
        NormalEstimate base = regressed(features, BASE);
        NormalEstimate raw = combine(
                other -> other == BASE ? base.plus(isotopeShift(features)) : regressed(features, other), phase, known);
        double factor = known.map(other -> factors.get(route(phase, Optional.of(other.phase()))))
                .orElseGet(() -> factor(phase, base.variance() / raw.variance()));
        return raw.scaled(factor / IntervalWidths.Z_95)
                .plus(new NormalEstimate(
                        0, laboratoryVariance(raw.mean()) + programVariance(features) + silylamineVariance(features)));
    }

    /** A run asks for each several times, and its variance is costly. The features follow from the SMILES. */
    private NormalEstimate regressed(MolecularFeatures features, PhaseFamily phase) {
        return recent.get(
                Map.entry(features.smiles(), phase),
                () -> regression(phase).model().predict(features));
    }

    private static double silylamineVariance(MolecularFeatures features) {
        double nitrogens = features.groups().entrySet().stream()
                .filter(group -> SILYLATED_NITROGEN.matcher(group.getKey()).lookingAt())
                .mapToDouble(Map.Entry::getValue)
                .sum();
        return Statistics.square(PER_SILYLATED_NITROGEN * nitrogens);
    }

    /**
     * The interval factor for a prediction from structure alone. It keeps a phase's interval at least as wide as the
     * base phase's, since the other phases are calibrated mostly on flavour compounds, which are easy to predict.
     */
    private double factor(PhaseFamily phase, double shareOfBase) {
        return Math.max(
                factors.get(route(phase, Optional.empty())),
                factors.get(route(BASE, Optional.empty())) * Math.sqrt(shareOfBase));
    }

    /**
     * The error of the prediction from structure alone, in index units: the dot product of two compounds' loadings
     * estimates the covariance of their errors. It leaves out each compound's own noise and {@link #programVariance}.
     */
    public float[] errorLoadings(MolecularFeatures features, PhaseFamily phase) {
        double[] base = regression(BASE).model().errorLoadings(features);
        double[] difference =
                phase == BASE ? new double[LOADINGS] : regression(phase).model().errorLoadings(features);
        double own = Vectors.dot(base, base);
        double factor = factor(phase, own / (own + Vectors.dot(difference, difference))) / IntervalWidths.Z_95;
        float[] loadings = new float[LOADINGS];
        for (int i = 0; i < LOADINGS; i++) {
            loadings[i] = (float) (factor * (base[i] + difference[i]));
        }
        return loadings;
    }

    @Override
    public String version() {
        return version;
    }

    /** The variance by which a laboratory misses the index of even a well-known compound, in index units squared. */
    static double laboratoryVariance(double index) {
        return Statistics.square(AMONG_LABORATORIES * Math.max(index, LOW_INDEX));
    }

    /** What its deuterium adds to a compound's index on any phase. */
    public static NormalEstimate isotopeShift(MolecularFeatures features) {
        return new NormalEstimate(
                PER_DEUTERIUM * features.deuterium(), Math.pow(DEUTERIUM_SPREAD * features.deuterium(), 2));
    }

    /**
     * The variance of an index among oven programs, in index units squared. The index of a cyclic compound rises with
     * its elution temperature, and so with the ramp. The training values are for ordinary ramps and do not show this.
     */
    public static double programVariance(MolecularFeatures features) {
        String prefix = KrigingTerm.SHAPE.group("aromatic ring");
        double aromatic = features.groups().entrySet().stream()
                        .filter(group -> group.getKey().startsWith(prefix))
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                / GroupCounts.RING_WEIGHT;
        boolean others = features.groups().getOrDefault(KrigingTerm.ATOM.group("ring"), 0.0) > aromatic;
        return Math.pow(PER_AROMATIC_RING * aromatic + (others ? FOR_OTHER_RINGS : 0), 2);
    }

    @Override
    public NormalEstimate heldOut(MolecularFeatures features, PhaseFamily phase) {
        NormalEstimate plain = regression(phase).heldOut(features);
        return phase == BASE ? plain.plus(isotopeShift(features)) : plain;
    }

    /** The index on a phase from the predictions of the regressions, before its variance is calibrated. */
    public static NormalEstimate combine(
            Function<PhaseFamily, NormalEstimate> regression, PhaseFamily phase, Optional<Known> known) {
        NormalEstimate base = regression.apply(BASE);
        if (known.isPresent()) {
            Known other = known.get();
            base = base.and(
                    other.phase() == BASE ? other.index() : other.index().minus(regression.apply(other.phase())));
        }
        return phase == BASE ? base : base.plus(regression.apply(phase));
    }

    @Override
    public List<String> unknownElements(MolecularFeatures features) {
        return features.elements().stream()
                .filter(element -> !Element.isCovered(element))
                .toList();
    }
}
