package org.isovol.chemclipse.internal.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.chemclipse.internal.adapter.HostTarget;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.isovol.retention.modulation.Folding;
import org.isovol.retention.modulation.Slice;
import org.isovol.retention.modulation.SliceMerger;
import org.isovol.retention.modulation.TableAlignment;
import org.isovol.validation.Review;

/** Turns the host's peaks into Isovol's, and keeps track of which came from which. */
public final class PeakConversion {

    private static final OptionalDouble NONE = OptionalDouble.empty();

    private record Converted(Peak peak, PeakOrigin origin) {}

    private PeakConversion() {}

    /**
     * The chromatogram's own peaks. One with a time on each column is taken as it is, unless Isovol detected it and so
     * can fold it anew. If the method has a period, the others are slices, which are folded and merged.
     */
    public static LocatedPeakList ofChromatogram(Snapshot snapshot, Method method) {
        double phaseShift = ChromatogramSetup.phaseShift(snapshot, method);
        Optional<Folding> folding = method.modulationPeriod().stream()
                .mapToObj(period -> new Folding(period, phaseShift))
                .findAny();
        Map<Boolean, List<HostPeak>> isSlice = snapshot.peaks().stream()
                .filter(peak -> peak.active() && peak.time() > 0)
                .collect(Collectors.partitioningBy(peak -> peak.columnTimes().isEmpty() && folding.isPresent()));
        List<Converted> all = Stream.concat(
                        isSlice.get(false).stream()
                                .map(peak -> new Converted(unmerged(peak, folding), PeakOrigin.of(List.of(peak)))),
                        folding.stream().flatMap(known -> merged(isSlice.get(true), known)))
                .sorted(Comparator.comparingDouble(
                        converted -> converted.origin().time()))
                .toList();
        ColumnIndices indices = new ColumnIndices(method, snapshot.column());
        List<Peak> peaks = all.stream()
                .map(converted ->
                        identified(converted.peak(), converted.origin().slices(), indices))
                .toList();
        return new LocatedPeakList(
                new PeakList(snapshot.name(), peaks),
                all.stream().map(Converted::origin).toList());
    }

    /** The peaks of an attached table that has been validated, at the period of that validation. */
    public static LocatedPeakList ofTable(Snapshot snapshot, Review review, Optional<Trace> signal) {
        return ofTable(
                snapshot, review.project().run(), review.validation().method().modulationPeriod(), signal);
    }

    /** An attached table's own peaks, each with those of the host's peaks that lie at its position. */
    public static LocatedPeakList ofTable(
            Snapshot snapshot, PeakList table, OptionalDouble period, Optional<Trace> signal) {
        List<HostPeak> active =
                snapshot.peaks().stream().filter(HostPeak::active).toList();
        TableAlignment alignment = new TableAlignment(table, period, signal);
        List<List<Integer>> assigned = alignment.assign(slices(active, 0));
        return new LocatedPeakList(
                table,
                IntStream.range(0, assigned.size())
                        .mapToObj(row -> new PeakOrigin(alignment.detectorTime(row), at(assigned.get(row), active)))
                        .toList());
    }

    private static Peak unmerged(HostPeak peak, Optional<Folding> folding) {
        if (peak.columnTimes().isEmpty()) {
            return new Peak(Compound.named(""), peak.time(), NONE, peak.area(), peak.width(), NONE);
        }
        HostPeak.ColumnTimes times =
                folding.flatMap(known -> refolded(peak, known)).orElseGet(peak.columnTimes()::get);
        // The host keeps one width, and does not say of which dimension. A wide one cannot be of the second.
        OptionalDouble width2 = peak.width().stream()
                .filter(width -> width < folding.map(Folding::period).orElse(0.0) / 2)
                .findAny();
        return new Peak(
                Compound.named(""),
                times.first(),
                OptionalDouble.of(times.second()),
                peak.area(),
                peak.width1(),
                width2);
    }

    /** The column times at a folding of a peak that Isovol detected, unless that leaves it no first time. */
    static Optional<HostPeak.ColumnTimes> refolded(HostPeak peak, Folding folding) {
        return Optional.of(new HostPeak.ColumnTimes(
                        folding.time1(peak.time()) + folding.phaseShift(), folding.time2(peak.time())))
                .filter(times -> peak.detected() && times.first() > 0);
    }

    /** A streak has no one place in the first dimension, so each of its slices stays a peak with its own verdict. */
    private static Stream<Converted> merged(List<HostPeak> peaks, Folding folding) {
        // The merger counts modulations from zero, so its clock starts with the modulation that holds the injection.
        double start = folding.time1(0) + folding.phaseShift();
        SliceMerger merger = new SliceMerger(folding.period());
        List<Slice> slices = slices(peaks, start);
        return merger.group(slices).stream()
                .flatMap(group -> group.streak() ? group.slices().stream().map(List::of) : Stream.of(group.slices()))
                .map(group ->
                        new Converted(later(merger.merge(at(group, slices)), start), PeakOrigin.of(at(group, peaks))));
    }

    private static Peak later(Peak peak, double seconds) {
        double time1 = peak.time1() + seconds;
        return new Peak(
                peak.compound(),
                time1 > 0 ? time1 : peak.time1(),
                peak.time2(),
                peak.area(),
                peak.width1(),
                peak.width2());
    }

    /** With times that count from a start, in seconds since the injection. */
    private static List<Slice> slices(List<HostPeak> peaks, double start) {
        return peaks.stream()
                .map(peak ->
                        new Slice(peak.time() - start, peak.height(), 0, peak.area(), peak.width(), peak.spectrum()))
                .toList();
    }

    private static <T> List<T> at(List<Integer> positions, List<T> all) {
        return positions.stream().map(all::get).toList();
    }

    private static String key(HostTarget target) {
        return target.name().toLowerCase(Locale.ROOT);
    }

    /**
     * Adds the highest slice's spectrum, and the targets of all slices as hits. The claim is a target that the analyst
     * has verified in any slice, else the best target of the highest slice that has one.
     */
    private static Peak identified(Peak peak, List<HostPeak> highestFirst, ColumnIndices indices) {
        Map<String, Hit> hits = new LinkedHashMap<>();
        Stream.concat(
                        highestFirst.stream()
                                .flatMap(slice -> Marks.ownTargets(slice).stream()
                                        .filter(target -> Marks.isVerifiedByAnalyst(slice, target))),
                        highestFirst.stream().flatMap(slice -> Marks.ownTargets(slice).stream()))
                .forEach(target -> hits.merge(key(target), indices.hit(target), PeakConversion::withMissingIndices));
        List<Hit> all = List.copyOf(hits.values());
        return (all.isEmpty() ? peak : peak.withHits(all.getFirst(), all.subList(1, all.size())))
                .withSpectrum(highestFirst.getFirst().spectrum());
    }

    /** A spectral library can list a compound several times, and give its indices in only one of the entries. */
    private static Hit withMissingIndices(Hit first, Hit repeated) {
        Compound compound = first.compound();
        return new Hit(
                compound.withIndices(
                        compound.index1().or(repeated.compound()::index1),
                        compound.index2().or(repeated.compound()::index2)),
                first.match());
    }
}
