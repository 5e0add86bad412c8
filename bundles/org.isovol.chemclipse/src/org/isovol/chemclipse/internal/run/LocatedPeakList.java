package org.isovol.chemclipse.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.report.plane.SimulatedTrace;
import org.isovol.retention.Range;
import org.isovol.validation.Decision;

/** A peak list, and where each of its peaks is in the host's chromatogram. */
public record LocatedPeakList(PeakList run, List<PeakOrigin> places) {

    public LocatedPeakList {
        places = List.copyOf(places);
    }

    /** Where each peak is in the signal, for a {@link SimulatedTrace}. */
    public List<SimulatedTrace.Apex> apexes() {
        return places.stream()
                .map(origin -> new SimulatedTrace.Apex(
                        origin.time(),
                        origin.slices().stream().mapToDouble(HostPeak::height).findFirst()))
                .toList();
    }

    /** The peaks with the time of their apex in the signal as their only time. */
    public List<Peak> unfolded() {
        OptionalDouble none = OptionalDouble.empty();
        return IntStream.range(0, places.size())
                .mapToObj(i -> new Peak(
                        run.peaks().get(i).compound(),
                        places.get(i).time(),
                        none,
                        run.peaks().get(i).area(),
                        none,
                        none))
                .toList();
    }

    /** The peak that is meant by a click on a short span of time: the highest slice in it, else the nearest. */
    public OptionalInt nearest(Range times) {
        double middle = times.from() + times.span() / 2;
        int best = -1;
        double highest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < places.size(); i++) {
            double height = -1;
            double distance = Math.abs(places.get(i).time() - middle);
            for (HostPeak slice : places.get(i).slices()) {
                height = times.contains(slice.time()) ? Math.max(height, slice.height()) : height;
                distance = Math.min(distance, Math.abs(slice.time() - middle));
            }
            if (height > highest || height >= highest && distance < least) {
                best = i;
                highest = height;
                least = distance;
            }
        }
        return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
    }

    /** The position in the list of the peak that one of the host's peaks is part of. */
    public OptionalInt position(Handle slice) {
        for (int i = 0; i < places.size(); i++) {
            for (HostPeak peak : places.get(i).slices()) {
                if (peak.handle().equals(slice)) {
                    return OptionalInt.of(i);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** The analyst's decisions, as far as they have been written to the chromatogram. */
    public Map<Integer, Decision> written() {
        Map<Integer, Decision> decisions = new HashMap<>();
        IntStream.range(0, places.size()).forEach(i -> decisions.put(i, written(i)));
        decisions.values().removeIf(Decision.NONE::equals);
        return decisions;
    }

    private Decision written(int position) {
        return places.get(position).slices().stream()
                .map(slice -> Marks.decision(slice, run.peaks().get(position)))
                .filter(decision -> !decision.equals(Decision.NONE))
                .findFirst()
                .orElse(Decision.NONE);
    }

    /** Those of a project's decisions that the chromatogram holds already. */
    public Map<Integer, Decision> kept(Map<Integer, Decision> decisions) {
        Map<Integer, Decision> kept = new HashMap<>(decisions);
        kept.entrySet().removeIf(entry -> !Marks.isSame(entry.getValue(), written(entry.getKey())));
        return kept;
    }

    /**
     * Renumbers decisions made on an earlier state of the chromatogram. One whose peak is gone or renamed lapses. A
     * peak that was not there, as one that an undo has restored, has the decision that is written on it.
     */
    public Map<Integer, Decision> carried(LocatedPeakList earlier, Map<Integer, Decision> decisions) {
        Map<Handle, Integer> positions = new HashMap<>();
        IntStream.range(0, places.size())
                .forEach(i -> places.get(i).slices().forEach(slice -> positions.put(slice.handle(), i)));
        Map<Integer, Decision> carried = written();
        earlier.places.forEach(place -> place.slices().forEach(slice -> carried.remove(positions.get(slice.handle()))));
        decisions.forEach((position, decision) -> earlier.places.get(position).slices().stream()
                .map(slice -> positions.get(slice.handle()))
                .filter(now -> now != null && name(now).equals(earlier.name(position)))
                .findFirst()
                .ifPresent(now -> carried.put(now, decision)));
        return carried;
    }

    private String name(int position) {
        return run.peaks().get(position).compound().name();
    }
}
