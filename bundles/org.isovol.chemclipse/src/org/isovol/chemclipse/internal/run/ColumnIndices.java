package org.isovol.chemclipse.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.isovol.chemclipse.internal.adapter.HostColumn;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.HostTarget;
import org.isovol.library.PhaseFamily;
import org.isovol.library.Phases;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;

/** Chooses, among the indices that the host has for a target, those for the method's two phases. */
final class ColumnIndices {

    private static final String SOURCE = "the target's library";

    /** Dimethyl and 5% phenyl indices differ by this much, as a standard deviation. */
    private static final double BETWEEN_NON_POLAR = 25;

    private static final int FEWEST = 10;
    private static final double CLEAR_LEAD = 0.05;
    private static final double LEAST_ORDER = 0.7;

    private final Optional<PhaseFamily> first;
    private final Optional<PhaseFamily> second;

    /** A run has thousands of targets and a few columns, and the catalogue is searched by pattern. */
    private final Map<HostColumn, Optional<PhaseFamily>> families = new HashMap<>();

    ColumnIndices(Method method, HostColumn own) {
        first = method.column(1).phase().flatMap(Phases::family).or(() -> family(own));
        second = method.column(2).phase().flatMap(Phases::family);
    }

    /** The host calls 5% phenyl phases semi-polar. */
    static Optional<PhaseFamily> family(HostColumn column) {
        return phase(column).flatMap(Phases::family).or(() -> switch (column.type()) {
            case "NON_POLAR" -> Optional.of(PhaseFamily.DIMETHYL);
            case "SEMI_POLAR" -> Optional.of(PhaseFamily.PHENYL_5);
            case "POLAR" -> Optional.of(PhaseFamily.WAX);
            default -> Optional.empty();
        });
    }

    /** The column's trade name, if the host has one. Its stock columns are named for their polarity only. */
    static Optional<Phase> phase(HostColumn column) {
        return Stream.of(column.name(), column.phase())
                .filter(text -> !text.toLowerCase(Locale.ROOT).contains("polar")
                        && Phases.family(text).isPresent())
                .map(Phase::new)
                .findFirst();
    }

    /** Whether the best targets' indices on wax explain the order of the peaks clearly better than their others. */
    static boolean looksLikeWax(List<HostPeak> peaks) {
        ColumnIndices usual = new ColumnIndices(Method.UNKNOWN, HostColumn.UNKNOWN);
        List<double[]> rows = new ArrayList<>();
        for (HostPeak peak : peaks) {
            Marks.ownTargets(peak).stream()
                    .limit(1)
                    .forEach(target -> usual.on(PhaseFamily.WAX, target)
                            .ifPresent(wax -> rows.add(new double[] {
                                peak.time(),
                                wax.value(),
                                usual.hit(target)
                                        .compound()
                                        .index1()
                                        .map(ReferenceIndex::value)
                                        .orElse(Double.NaN)
                            })));
        }
        List<double[]> both = rows.stream().filter(row -> !Double.isNaN(row[2])).toList();
        return both.size() >= FEWEST
                ? order(both, 1) > order(both, 2) + CLEAR_LEAD
                : rows.size() >= FEWEST && order(rows, 1) > LEAST_ORDER;
    }

    /** Kendall's τ, which wrong names disturb little. */
    private static double order(List<double[]> rows, int column) {
        return new KendallsCorrelation()
                .correlation(
                        rows.stream().mapToDouble(row -> row[0]).toArray(),
                        rows.stream().mapToDouble(row -> row[column]).toArray());
    }

    /** Where the first phase is not known, it is taken to be 5% phenyl, as most are. */
    Hit hit(HostTarget target) {
        PhaseFamily usual = PhaseFamily.PHENYL_5;
        PhaseFamily family = first.orElse(usual);
        Optional<ReferenceIndex> index1 = on(family, target)
                .or(() -> target.index().stream()
                        .mapToObj(value -> ReferenceIndex.literature(value, SOURCE))
                        .findAny())
                .or(() -> Stream.of(PhaseFamily.DIMETHYL, usual)
                        .filter(near -> family == PhaseFamily.DIMETHYL || family == usual)
                        .flatMap(near -> on(near, target).stream())
                        .map(near -> new ReferenceIndex(
                                near.value(), BETWEEN_NON_POLAR, near.source(), ReferenceIndex.Origin.STATED_ESTIMATE))
                        .findFirst());
        return new Hit(
                target.hit().compound().withIndices(index1, second.flatMap(phase -> on(phase, target))),
                target.hit().match());
    }

    private Optional<ReferenceIndex> on(PhaseFamily family, HostTarget target) {
        double[] values = target.indices().stream()
                .filter(index -> families.computeIfAbsent(index.column(), ColumnIndices::family)
                        .equals(Optional.of(family)))
                .mapToDouble(HostTarget.Index::value)
                .toArray();
        return values.length == 0
                ? Optional.empty()
                : Optional.of(new ReferenceIndex(
                        StatUtils.percentile(values, 50),
                        Math.max(Math.sqrt(StatUtils.variance(values)), ReferenceIndex.LITERATURE_UNCERTAINTY),
                        SOURCE + " (" + family.label() + ")"));
    }
}
