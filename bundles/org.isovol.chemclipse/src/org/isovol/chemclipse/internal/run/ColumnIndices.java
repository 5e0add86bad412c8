package org.isovol.chemclipse.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.chemclipse.internal.adapter.HostColumn;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.HostTarget;
import org.isovol.library.PhaseFamily;
import org.isovol.library.Phases;
import org.isovol.library.StatedIndices;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;

/** Translates the host's columns into phase families, so that {@link StatedIndices} can choose a target's indices. */
final class ColumnIndices {

    private final Optional<PhaseFamily> first;
    private final Optional<PhaseFamily> second;

    /** Cached, since a run has thousands of targets on a few columns, and looking up a phase is slow. */
    private final Map<HostColumn, Optional<PhaseFamily>> families = new HashMap<>();

    ColumnIndices(Method method, HostColumn column) {
        first = method.column(1).phase().flatMap(Phases::family).or(() -> family(column));
        second = method.column(2).phase().flatMap(Phases::family);
    }

    /** By the column's trade name, else by its polarity. The host calls 5% phenyl phases semi-polar. */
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

    /** Asks {@link StatedIndices#suggestWax} about the best target of each peak. */
    static boolean looksLikeWax(List<HostPeak> peaks) {
        ColumnIndices columns = new ColumnIndices(Method.UNKNOWN, HostColumn.UNKNOWN);
        return StatedIndices.suggestWax(peaks.stream()
                .flatMap(peak -> Marks.ownTargets(peak).stream()
                        .limit(1)
                        .map(target -> new StatedIndices.AtTime(peak.time(), columns.stated(target))))
                .toList());
    }

    /** The target with its indices on the method's two phases. */
    Hit hit(HostTarget target) {
        StatedIndices stated = stated(target);
        Optional<ReferenceIndex> tabulated = target.indices().stream()
                .filter(index -> index.column().name().equals(HostColumn.SECOND))
                .map(index -> ReferenceIndex.literature(index.value(), stated.source()))
                .findFirst();
        return new Hit(
                target.hit()
                        .compound()
                        .withIndices(stated.onFirstColumn(first), tabulated.or(() -> second.flatMap(stated::on))),
                target.hit().match());
    }

    private StatedIndices stated(HostTarget target) {
        return new StatedIndices(
                RunMessages.ColumnIndices_theTargetsLibrary,
                target.index(),
                target.indices().stream()
                        .flatMap(index -> families.computeIfAbsent(index.column(), ColumnIndices::family).stream()
                                .map(family -> new StatedIndices.Value(family, index.value())))
                        .toList());
    }
}
