package org.isovol.library;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.ReferenceIndex.Origin;

/**
 * The phase that one column of a run is taken to have, which decides the library values that apply to it.
 *
 * @param phase as the method names it
 * @param inferred whether the family comes from the run and not from the method
 * @param scatter the standard deviation of an inferred family's indices about the run's trend, in index units
 * @param own which of the labels that name no phase are taken to mean this column
 */
record ColumnPhase(
        int dimension,
        Optional<Phase> phase,
        Optional<PhaseFamily> family,
        boolean inferred,
        double scatter,
        Set<IndexPhase> own) {

    /**
     * In index units. With more scatter the column only resembles the inferred family, whose values then count as
     * estimates.
     */
    static final double LARGEST_SCATTER = 30;

    /**
     * In index units. On column 1, more scatter than the largest shows only that many names are wrong. This is assumed
     * then, and the fit widens it if the right names need that.
     */
    private static final double UNKNOWN_SCATTER = 15;

    /** The phase that a method names. Values without a phase apply to column 1. */
    static ColumnPhase stated(Method method, int dimension) {
        Optional<Phase> phase = method.column(dimension).phase();
        return new ColumnPhase(
                dimension,
                phase,
                phase.flatMap(Phases::family),
                false,
                0,
                dimension == 1 ? Set.of(IndexPhase.FIRST, IndexPhase.UNSTATED) : Set.of(IndexPhase.SECOND));
    }

    ColumnPhase inferring(PhaseFamily shown, double deviation) {
        return new ColumnPhase(dimension, phase, Optional.of(shown), true, deviation, own);
    }

    ColumnPhase without(IndexPhase label) {
        Set<IndexPhase> others =
                own.stream().filter(other -> !other.equals(label)).collect(Collectors.toSet());
        return new ColumnPhase(dimension, phase, family, inferred, scatter, others);
    }

    /** A measured value, else one from a near family or the library's own estimate, whichever is more certain. */
    Optional<ReferenceIndex> index(CompoundValues values) {
        return values.first(value -> !value.estimated() && (isOwn(value.phase()) || isOfFamily(value.phase())))
                .map(index ->
                        values.first(value -> isOwn(value.phase())).equals(Optional.of(index)) ? index : assumed(index))
                .or(() -> Stream.of(
                                family.flatMap(wanted -> PhaseTransfer.estimate(values, wanted)),
                                values.first(value -> isOwn(value.phase()) || isOfFamily(value.phase())))
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingDouble(ReferenceIndex::uncertainty))
                        .map(this::assumed));
    }

    /** Whether a value is meant for this column itself, and not for a family. */
    private boolean isOwn(IndexPhase other) {
        return own.contains(other)
                || other.family().isEmpty()
                        && !other.name().isBlank()
                        && phase.filter(named -> named.matches(new Phase(other.name())))
                                .isPresent();
    }

    private boolean isOfFamily(IndexPhase other) {
        return family.isPresent() && other.family().equals(family);
    }

    /** For an inferred family, the index with that assumption in its source, and no more certain than the scatter. */
    ReferenceIndex assumed(ReferenceIndex index) {
        if (!inferred) {
            return index;
        }
        double deviation = dimension == 1 && scatter > LARGEST_SCATTER ? UNKNOWN_SCATTER : scatter;
        return new ReferenceIndex(
                index.value(),
                Math.max(index.uncertainty(), deviation),
                index.source() + ", taking column " + dimension + " for "
                        + family.orElseThrow().label(),
                deviation > LARGEST_SCATTER ? Origin.LIBRARY_ESTIMATE : index.origin());
    }
}
