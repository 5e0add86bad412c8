package org.isovol.structure.internal.regression;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The terms of a {@link Kriging}. Each has a variance that is estimated from the training data, starting from the
 * default standard deviation given here.
 *
 * <p>Groups contribute in proportion to their counts, and have coefficients. Fragments, which are the shells and pairs,
 * are too many for that: two molecules covary by the fragments that they share.
 */
public enum KrigingTerm {
    /** A group: the constant, and the atoms of each element. */
    ELEMENT(100),
    /** A group: atoms by their hydrogens, bonds and rings. */
    ATOM(25),
    /** A group: heteroatoms by what they are bonded to, and their interplay. */
    FUNCTION(35),
    /** A group: rings, branching, crowding and double-bond geometry. */
    SHAPE(12),
    /** A group: the prediction of a baseline model. Its variance is fixed. */
    BASELINE(1, "advice"),
    CARBON_SHELL(5),
    HETERO_SHELL(12),
    SECOND_SHELL(3),
    CARBON_PAIR(2),
    MIXED_PAIR(3),
    HETERO_PAIR(10),
    /** Pairs with a halogen or silicon, which come by the dozen and hardly interact. */
    INERT_PAIR(3),
    /** Noise that every value has. */
    NOISE(5),
    /**
     * Noise for each heteroatom, ring and branch point in a ring, since these make stereoisomers and laboratories
     * differ.
     */
    COMPLEXITY(4),
    /** Noise in proportion to the variance of the baseline's prediction. */
    BASELINE_ERROR(0.7, "doubt");

    private final double defaultDeviation;
    private final String id;
    private final String prefix;
    private final Map<String, String> groups = new ConcurrentHashMap<>();

    KrigingTerm(double defaultDeviation) {
        this(defaultDeviation, "");
    }

    KrigingTerm(double defaultDeviation, String storedName) {
        this.defaultDeviation = defaultDeviation;
        id = storedName.isEmpty() ? name().toLowerCase(Locale.ROOT).replace('_', '-') : storedName;
        prefix = id.substring(0, 2) + " ";
    }

    double defaultDeviation() {
        return defaultDeviation;
    }

    /** Its name in stored files. */
    public String id() {
        return id;
    }

    /** The name of one of its groups. */
    public String group(String label) {
        // Thousands of molecules hold the same few hundred names.
        return groups.computeIfAbsent(label, prefix::concat);
    }

    public static KrigingTerm ofGroup(String group) {
        return switch (group.substring(0, Math.min(2, group.length()))) {
            case "el" -> ELEMENT;
            case "at" -> ATOM;
            case "fu" -> FUNCTION;
            case "sh" -> SHAPE;
            default -> BASELINE;
        };
    }
}
