package org.isovol.retention.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.retention.Assignment;
import org.isovol.retention.PeakStatus;

/**
 * Every name that each peak of a run may have: its own, its other hits, and its {@link AlternativeCompounds}. Peaks are
 * numbered in the order of their times, so that nothing depends on the order of the rows.
 */
public final class Hypotheses {
    /**
     * One peak under one name.
     *
     * @param peak the peak's number
     * @param likeSpectrum whether the compound's spectrum is known, and like the peak's
     */
    public record Hypothesis(NamedPeak sample, int peak, Assignment.Source source, boolean likeSpectrum) {}

    private final List<Peak> peaks;
    private final int[] positions;
    private final int[] numbers;

    /** By peak; null where the analyst has settled nothing. */
    private final PeakStatus[] statuses;

    private final CompoundIds claims = new CompoundIds();
    private final int[] claimOf;
    private final int[] mainOf;
    private final Assignment.Part[] parts;
    private final int[] places;
    private final List<Hypothesis> all = new ArrayList<>();
    private final int[] firstOf;
    private final int[] isomerCounts;
    private final List<OptionalDouble> indices;

    /**
     * Groups the peaks of each name into places, and lists the candidates of each peak.
     *
     * @param statuses by the peak's position in the run
     * @param index the first index at a time, at least roughly; nothing where there is no scale
     */
    public Hypotheses(
            PeakList run,
            Map<Integer, PeakStatus> statuses,
            DoubleFunction<OptionalDouble> index,
            OptionalDouble period) {
        positions = IntStream.range(0, run.peaks().size())
                .boxed()
                .sorted(Comparator.comparing(run.peaks()::get, NamedPeak.ORDER))
                .mapToInt(Integer::intValue)
                .toArray();
        peaks = Arrays.stream(positions).mapToObj(run.peaks()::get).toList();
        this.statuses = Arrays.stream(positions).mapToObj(statuses::get).toArray(PeakStatus[]::new);
        numbers = new int[positions.length];
        IntStream.range(0, positions.length).forEach(peak -> numbers[positions[peak]] = peak);
        claimOf = peaks.stream()
                .mapToInt(
                        peak -> peak.isNamed() || NamedPeak.hasIndex(peak.compound()) ? claims.id(peak.compound()) : -1)
                .toArray();
        mainOf = IntStream.range(0, peaks.size()).toArray();
        parts = new Assignment.Part[peaks.size()];
        Arrays.fill(parts, Assignment.Part.MAIN);
        places = new int[claims.size()];
        joinPlaces(new Places(peaks, index, period));
        AlternativeCompounds relatives = new AlternativeCompounds(
                IntStream.range(0, peaks.size())
                        .filter(peak -> claimOf[peak] >= 0 && isActive(peak))
                        .mapToObj(peaks::get)
                        .toList(),
                run.reading().lookup().relatives());
        indices = peaks.stream().map(peak -> index.apply(peak.time1())).toList();
        isomerCounts = peaks.stream().mapToInt(relatives::isomerCount).toArray();
        firstOf = new int[peaks.size() + 1];
        for (int peak = 0; peak < peaks.size(); peak++) {
            includeCandidates(peak, relatives);
            firstOf[peak + 1] = all.size();
        }
    }

    private void joinPlaces(Places joiner) {
        IntStream.range(0, peaks.size())
                .filter(peak -> claimOf[peak] >= 0 && peaks.get(peak).isNamed() && !has(peak, PeakStatus.EXCLUDED))
                .boxed()
                .collect(Collectors.groupingBy(peak -> claimOf[peak]))
                .forEach((claim, named) -> {
                    // A peak that the analyst has rejected is no part of another.
                    List<Integer> open = named.stream()
                            .filter(peak -> !has(peak, PeakStatus.REJECTED))
                            .toList();
                    for (Places.Place place : joiner.of(open, peak -> has(peak, PeakStatus.ACCEPTED))) {
                        places[claim]++;
                        place.parts().forEach((peak, part) -> {
                            mainOf[peak] = place.main();
                            parts[peak] = part;
                        });
                    }
                });
    }

    private void includeCandidates(int number, AlternativeCompounds relatives) {
        Peak peak = peaks.get(number);
        if (claimOf[number] >= 0) {
            include(number, peak, claimOf[number], Assignment.Source.CLAIM, false);
        }
        peak.alternatives().forEach(hit -> includeIfNew(number, hit, Assignment.Source.HIT, false));
        OptionalDouble measured = relatives.isEmpty() ? OptionalDouble.empty() : indices.get(number);
        if (mainOf[number] == number && measured.isPresent()) {
            List<Compound> like =
                    relatives.likeSpectra(peak, measured.getAsDouble()).toList();
            relatives
                    .isomers(peak, measured.getAsDouble())
                    .forEach(other -> includeIfNew(
                            number, new Hit(other, peak.match()), Assignment.Source.ISOMER, like.contains(other)));
            like.forEach(other -> includeIfNew(number, new Hit(other, peak.match()), Assignment.Source.SPECTRUM, true));
        }
    }

    private void includeIfNew(int number, Hit hit, Assignment.Source source, boolean likeSpectrum) {
        int claim = claims.idByName(hit.compound());
        if (all.subList(firstOf[number], all.size()).stream().noneMatch(earlier -> earlier.sample.claim() == claim)) {
            include(number, peaks.get(number).withHits(hit, List.of()), claim, source, likeSpectrum);
        }
    }

    private void include(int number, Peak named, int claim, Assignment.Source source, boolean likeSpectrum) {
        all.add(new Hypothesis(new NamedPeak(named, all.size(), claim, mainOf[number]), number, source, likeSpectrum));
    }

    /** In the order of their peaks, each peak's own name first. A sample's id is its place here. */
    public List<Hypothesis> all() {
        return Collections.unmodifiableList(all);
    }

    List<NamedPeak> samples() {
        return all.stream().map(Hypothesis::sample).toList();
    }

    public List<Hypothesis> of(int peak) {
        return all().subList(firstOf[peak], firstOf[peak + 1]);
    }

    /** The id of a peak's first hypothesis. One past the last peak, it is the number of all. */
    int firstId(int peak) {
        return firstOf[peak];
    }

    List<Peak> peaks() {
        return peaks;
    }

    /** The number of the peak at a position in the run. */
    public int number(int position) {
        return numbers[position];
    }

    public int position(int peak) {
        return positions[peak];
    }

    /** The peak of which this one is a slice or a tail, or else itself. */
    public int main(int peak) {
        return mainOf[peak];
    }

    public Assignment.Part part(int peak) {
        return parts[peak];
    }

    public boolean has(int peak, PeakStatus status) {
        return statuses[peak] == status;
    }

    /** Whether the peak has weight in the fit, and competes for a name. */
    public boolean isActive(int peak) {
        return mainOf[peak] == peak && !has(peak, PeakStatus.EXCLUDED);
    }

    /** At how many places the run has a compound as a peak's own name. */
    public int places(int claim) {
        return claim < places.length ? places[claim] : 0;
    }

    /** The same for a peak's own name; one for a peak without. */
    int namesakes(int peak) {
        return claimOf[peak] < 0 ? 1 : Math.max(1, places[claimOf[peak]]);
    }

    /** How many isomers of a peak's claim are known, whether or not they elute near enough to be offered. */
    int isomerCount(int peak) {
        return isomerCounts[peak];
    }

    /** The first index that is measured at a peak, at least roughly. */
    OptionalDouble index(int peak) {
        return indices.get(peak);
    }

    public boolean isSingle(int claim) {
        return claims.isSingle(claim);
    }

    OptionalInt claim(Compound compound) {
        return claims.find(compound);
    }

    int claims() {
        return claims.size();
    }
}
