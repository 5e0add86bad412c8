package org.isovol.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.isovol.model.Compound;
import org.isovol.model.Homologue;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.retention.Range;

/**
 * Homologues lie on a smooth curve: about 100 index units a carbon apart, at much the same second time. Each is set
 * against the line through its neighbours in the series, without itself.
 */
final class Homologues {
    /** The first members of a series do not keep its step. */
    private static final int SHORTEST_CHAIN = 5;

    private static final int FEWEST_NEIGHBOURS = 3;
    private static final int MOST_NEIGHBOURS = 6;

    /** In carbons. */
    private static final int FARTHEST_NEIGHBOUR = 3;

    /** In index units: the step that a line may have, and how near to it a neighbour must lie to vouch for it. */
    private static final Range STEP = new Range(92, 112);

    private static final double ON_THE_LINE = 8;

    /**
     * In index units: a standard deviation about the line, and its growth with each carbon from the nearest neighbour.
     */
    private static final double SCATTER = 4;

    private static final double SCATTER_PER_CARBON = 2;

    /** As parts of the second dimension's height: how well neighbours must agree, and how far a member may stray. */
    private static final double LEVEL = 0.05;

    private static final double STRAY = 0.15;

    private record Member(int position, int carbons, double index) {}

    private final List<Judgement> judgements;
    private final Judge judge;
    private final Thresholds thresholds;
    private final OptionalDouble period;

    Homologues(List<Judgement> judgements, Judge judge, Thresholds thresholds, OptionalDouble period) {
        this.judgements = judgements;
        this.judge = judge;
        this.thresholds = thresholds;
        this.period = period;
    }

    /**
     * The judgements after this test.
     *
     * @param witnesses the positions of the peaks that may stand for their names
     */
    List<Judgement> checked(Set<Integer> witnesses) {
        Map<Homologue.Series, List<Member>> series = new TreeMap<>();
        for (int i = 0; i < judgements.size(); i++) {
            int position = i;
            OptionalDouble index = judgements.get(i).measured().index1();
            Homologue.named(judgements.get(i).peak().compound().name())
                    .filter(member -> member.carbons() >= SHORTEST_CHAIN && index.isPresent())
                    .ifPresent(member -> series.computeIfAbsent(member.series(), key -> new ArrayList<>())
                            .add(new Member(position, member.carbons(), index.getAsDouble())));
        }
        List<Judgement> checked = new ArrayList<>(judgements);
        series.forEach((kind, members) -> {
            List<Member> standing = members.stream()
                    .filter(other -> witnesses.contains(other.position())
                            && judgements.get(other.position()).verdict() != Verdict.REJECTED)
                    .toList();
            for (Member member : members) {
                List<Member> others = standing.stream()
                        .filter(other -> other.carbons() != member.carbons())
                        .sorted(Comparator.<Member>comparingInt(other -> Math.abs(other.carbons() - member.carbons()))
                                .thenComparingInt(Member::carbons))
                        .limit(MOST_NEIGHBOURS)
                        .toList();
                checked.set(member.position(), second(first(member, others, kind), member, others, kind));
            }
        });
        return checked;
    }

    private Judgement first(Member member, List<Member> others, Homologue.Series kind) {
        Judgement own = judgements.get(member.position());
        Optional<ReferenceIndex> line = line(member, others, kind);
        if (line.isEmpty()) {
            return own;
        }
        Compound compound = own.peak().compound();
        if (compound.index1().isEmpty() && compound.index2().isEmpty()) {
            return judge.judge(own.peak().claiming(compound.withIndices(line, Optional.empty())));
        }
        double offset = member.index() - line.get().value();
        double z = Math.abs(offset) / line.get().uncertainty();
        // Beyond the fitted peaks the measured index is itself unsure.
        if (z < thresholds.rejected()
                || own.comparison()
                        .expected()
                        .filter(position -> position.first().extrapolated())
                        .isPresent()) {
            return own;
        }
        String clause = "lies " + Numbers.fixed(Math.abs(offset), 0) + " index units "
                + (offset > 0 ? "behind" : "before") + " the line of the other " + kind.plural();
        return switch (own.verdict()) {
            case CONSISTENT, UNCHECKED -> own.overruled(Verdict.DOUBTFUL, clause + "; otherwise " + own.reason());
            case DOUBTFUL, REJECTED -> own.overruled(Verdict.REJECTED, own.reason() + "; " + clause);
        };
    }

    /** By Theil and Sen. Nothing unless most of the neighbours lie on it. */
    private static Optional<ReferenceIndex> line(Member member, List<Member> others, Homologue.Series kind) {
        if (others.size() < FEWEST_NEIGHBOURS) {
            return Optional.empty();
        }
        double step = median(others.stream()
                .flatMapToDouble(one -> others.stream()
                        .filter(other -> other.carbons() > one.carbons())
                        .mapToDouble(other -> (other.index() - one.index()) / (other.carbons() - one.carbons()))));
        ToDoubleFunction<Member> carried = other -> other.index() + step * (member.carbons() - other.carbons());
        double index = median(others.stream().mapToDouble(carried));
        List<Member> vouching = others.stream()
                .filter(other -> Math.abs(carried.applyAsDouble(other) - index) <= ON_THE_LINE)
                .toList();
        if (!STEP.contains(step) || vouching.size() < Math.max(FEWEST_NEIGHBOURS, others.size() - 2)) {
            return Optional.empty();
        }
        int distance = Math.abs(vouching.getFirst().carbons() - member.carbons());
        return distance > FARTHEST_NEIGHBOUR || index < ReferenceIndex.MIN || index > ReferenceIndex.MAX
                ? Optional.empty()
                : Optional.of(new ReferenceIndex(
                        index,
                        SCATTER + SCATTER_PER_CARBON * distance,
                        "the run's other " + kind.plural(),
                        ReferenceIndex.Origin.LEARNED));
    }

    private static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }

    /** Only between two neighbours that are level, since a hold or a change of ramp bends the curve. */
    private Judgement second(Judgement own, Member member, List<Member> others, Homologue.Series kind) {
        List<Double> offsets = Stream.of(-1, 1)
                .flatMap(side -> others.stream()
                        .filter(other -> Integer.signum(other.carbons() - member.carbons()) == side
                                && Math.abs(other.carbons() - member.carbons()) <= 2)
                        .limit(1))
                .flatMap(other -> later(member, other).stream().boxed())
                .toList();
        if (own.isSuspect()
                || offsets.size() < 2
                || own.peak()
                                .compound()
                                .index2()
                                .filter(index -> index.origin().isMeasured())
                                .isPresent()
                        && own.comparison().second().isPresent()) {
            return own;
        }
        double height = Math.max(period.orElse(0), own.peak().time2().orElseThrow());
        double offset = (offsets.get(0) + offsets.get(1)) / 2;
        return Math.abs(offsets.get(0) - offsets.get(1)) < LEVEL * height && Math.abs(offset) > STRAY * height
                ? own.overruled(
                        Verdict.DOUBTFUL,
                        "elutes " + Numbers.duration(Math.abs(offset)) + (offset > 0 ? " later" : " earlier")
                                + " in the second dimension than the " + kind.plural() + " on either side; otherwise "
                                + own.reason())
                : own;
    }

    private OptionalDouble later(Member member, Member other) {
        OptionalDouble own = judgements.get(member.position()).peak().time2();
        return judgements.get(other.position()).peak().time2().stream()
                .filter(time -> own.isPresent())
                .map(time -> own.getAsDouble() - time)
                .map(offset -> period.isPresent() ? Math.IEEEremainder(offset, period.getAsDouble()) : offset)
                .findAny();
    }
}
