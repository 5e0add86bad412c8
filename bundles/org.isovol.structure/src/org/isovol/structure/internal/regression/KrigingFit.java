package org.isovol.structure.internal.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isovol.model.Cancellation;
import org.isovol.model.math.Cholesky;

/**
 * Fits a {@link Kriging} by generalised least squares, and predicts each example as if no row of its compound had been
 * there. Large tables are fitted in blocks that share the coefficients, so the time grows only in proportion.
 */
public final class KrigingFit {
    private static final int MOST_GROUPS = 600;
    private static final int BLOCK = 700;

    private final List<KrigingBlock> blocks = new ArrayList<>();
    private final Map<String, KrigingBlock> blockOf = new HashMap<>();
    private final Kriging model;

    private KrigingFit(List<KrigingRow> examples, KrigingVariances components) {
        GroupIndex groupIndex = GroupIndex.of(examples, MOST_GROUPS);
        int size = groupIndex.names().size();
        double[][] precision = new double[size][size];
        double[] rightHandSide = new double[size];
        for (int i = 0; i < size; i++) {
            precision[i][i] = 1
                    / components.variance(KrigingTerm.ofGroup(groupIndex.names().get(i)));
        }
        for (List<KrigingRow> rows : split(examples)) {
            Cancellation.check();
            KrigingBlock block = new KrigingBlock(rows, groupIndex, components);
            block.addTo(precision, rightHandSide);
            blocks.add(block);
            rows.forEach(row -> blockOf.put(row.features().compound(), block));
        }
        Cholesky solver = Cholesky.of(precision);
        model = new Kriging(
                components,
                new GroupCoefficients(groupIndex.names(), solver.solve(rightHandSide), solver.inverseFactor()),
                examples);
    }

    /** Fits twice, the second time with less weight for the outliers of the first. */
    public static KrigingFit of(List<KrigingRow> examples, KrigingVariances components) {
        return new KrigingFit(ordered(new KrigingFit(ordered(examples), components).reweighted()), components);
    }

    private List<KrigingRow> reweighted() {
        return blocks.stream()
                .flatMap(block -> block.reweighted(model.coefficients()).stream())
                .toList();
    }

    /** Estimates the variance components as well. */
    public static KrigingFit of(List<KrigingRow> examples) {
        return of(examples, KrigingVariances.learnt(ordered(examples)));
    }

    /**
     * Sorts by elements and structure, so that the order of the input has no effect and a block holds similar
     * compounds.
     */
    private static List<KrigingRow> ordered(List<KrigingRow> examples) {
        Map<MolecularFeatures, String> classes = new IdentityHashMap<>();
        examples.forEach(example -> classes.computeIfAbsent(
                example.features(),
                features -> features.groups().keySet().stream()
                        .filter(group -> KrigingTerm.ofGroup(group) == KrigingTerm.ELEMENT)
                        .collect(Collectors.joining())));
        return examples.stream()
                .sorted(Comparator.comparing((KrigingRow example) -> classes.get(example.features()))
                        .thenComparing(example -> example.features().compound())
                        .thenComparing(example -> example.features().smiles())
                        .thenComparingDouble(KrigingRow::value))
                .toList();
    }

    private static List<List<KrigingRow>> split(List<KrigingRow> ordered) {
        int size = Math.ceilDiv(ordered.size(), Math.ceilDiv(ordered.size(), BLOCK));
        List<List<KrigingRow>> parts = new ArrayList<>();
        String last = "";
        for (KrigingRow example : ordered) {
            if (parts.isEmpty()
                    || parts.getLast().size() >= size
                            && !example.features().compound().equals(last)) {
                parts.add(new ArrayList<>());
            }
            parts.getLast().add(example);
            last = example.features().compound();
        }
        return parts;
    }

    public Kriging model() {
        return model;
    }

    /** The prediction of a model fitted without any row of this compound. */
    public NormalEstimate heldOut(MolecularFeatures features) {
        Cancellation.check();
        Kriging.Local local = model.local(features, true);
        KrigingBlock block = blockOf.get(features.compound());
        return block == null
                ? local.estimate()
                : local.estimate()
                        .plus(block.change(features.compound(), model.coefficients(), local.whitenedGroups()));
    }
}
