package org.isovol.chemclipse.internal.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.isovol.retention.Range;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;

/** A peak list, and where each of its peaks is in the host's chromatogram. */
public record PlacedRun(PeakList run, List<Place> places) {

    public PlacedRun {
        places = List.copyOf(places);
    }

    /** The chromatogram's own peaks, as a method folds them. */
    public static PlacedRun of(Snapshot snapshot, Method method) {
        return Folding.of(snapshot, method);
    }

    /** The peaks of an attached table. */
    public static PlacedRun of(Snapshot snapshot, PeakList table, OptionalDouble period, Optional<Trace> signal) {
        return TableMatching.of(snapshot, table, period, signal);
    }

    /** The same for a table that has been judged, at the period that it was judged by. */
    public static PlacedRun ofTable(Snapshot snapshot, Review review, Optional<Trace> signal) {
        return of(snapshot, review.project().run(), review.validation().method().modulationPeriod(), signal);
    }

    /** The seconds after whole periods at which the peaks' modulations begin, to a hundredth. */
    public double phaseShift(double period) {
        double[] phases = IntStream.range(0, places.size())
                .mapToDouble(i -> 2
                        * Math.PI
                        * (places.get(i).time() - run.peaks().get(i).time2().orElse(0))
                        / period)
                .toArray();
        double mean = Math.atan2(
                DoubleStream.of(phases).map(Math::sin).sum(),
                DoubleStream.of(phases).map(Math::cos).sum());
        return Math.round(100 * period * mean / (2 * Math.PI)) / 100.0;
    }

    /** The peak that is meant by a click on a short span of time: the highest slice in it, else the nearest. */
    public OptionalInt nearest(Range times) {
        double middle = times.from() + times.span() / 2;
        Comparator<Integer> best = Comparator.<Integer>comparingDouble(i -> -places.get(i).slices().stream()
                        .filter(slice -> times.contains(slice.time()))
                        .mapToDouble(HostPeak::height)
                        .max()
                        .orElse(-1))
                .thenComparingDouble(i -> DoubleStream.concat(
                                DoubleStream.of(places.get(i).time()),
                                places.get(i).slices().stream().mapToDouble(HostPeak::time))
                        .map(time -> Math.abs(time - middle))
                        .min()
                        .orElseThrow());
        return IntStream.range(0, places.size()).boxed().min(best).stream()
                .mapToInt(Integer::intValue)
                .findAny();
    }

    /** The position of the peak that one of the host's belongs to. */
    public OptionalInt position(Handle slice) {
        return IntStream.range(0, places.size())
                .filter(i -> places.get(i).slices().stream()
                        .anyMatch(peak -> peak.handle().equals(slice)))
                .findFirst();
    }

    /** The analyst's decisions, as far as they have been written to the chromatogram. */
    public Map<Integer, Decision> written() {
        Map<Integer, Decision> decisions = new HashMap<>();
        for (int i = 0; i < places.size(); i++) {
            Peak peak = run.peaks().get(i);
            Optional<Decision> found = places.get(i).slices().stream()
                    .map(slice -> Marks.decision(slice, peak))
                    .filter(decision -> !decision.equals(Decision.NONE))
                    .findFirst();
            if (found.isPresent()) {
                decisions.put(i, found.get());
            }
        }
        return decisions;
    }

    /** Those of a project's decisions that the chromatogram holds already. */
    public Map<Integer, Decision> kept(Map<Integer, Decision> decisions) {
        Map<Integer, Decision> written = written();
        Map<Integer, Decision> kept = new HashMap<>(decisions);
        kept.entrySet()
                .removeIf(
                        entry -> !Marks.isSame(entry.getValue(), written.getOrDefault(entry.getKey(), Decision.NONE)));
        return kept;
    }

    /** Decisions on an earlier state of the chromatogram, for the peaks that are still there under the same claim. */
    public Map<Integer, Decision> carried(PlacedRun earlier, Map<Integer, Decision> decisions) {
        Map<Integer, Decision> carried = new HashMap<>();
        decisions.forEach((position, decision) -> earlier.places.get(position).slices().stream()
                .flatMapToInt(slice -> position(slice.handle()).stream())
                .filter(now -> name(now).equals(earlier.name(position)))
                .findFirst()
                .ifPresent(now -> carried.put(now, decision)));
        return carried;
    }

    private String name(int position) {
        return run.peaks().get(position).compound().name();
    }
}
