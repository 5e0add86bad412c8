package org.isovol.retention.modulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;

/**
 * How well a peak table agrees with a signal, which tells whether the two are of the same run. A row is on the signal
 * if that is higher there than at four in five of the places around it. By chance up to half the rows are, since
 * the peaks of all runs keep to similar bands.
 *
 * @param rows the number of the table's peaks
 * @param outside how many of them lie before the signal's start or beyond its end
 * @param tested how many of the others were looked for: the largest, since small peaks may not show in a total signal
 * @param onSignal how many of those were found
 * @param phaseShift the seconds after each whole period at which the table's modulations begin in the signal
 */
public record SignalAgreement(int rows, int outside, int tested, int onSignal, double phaseShift) {
    private static final int MOST_TESTED = 60;
    /** With fewer rows, chance decides too much. */
    private static final int FEWEST_TESTED = 8;

    private static final double LEAST_RANK = 0.8;
    private static final double LEAST_SHARE_ON_SIGNAL = 0.6;
    private static final double MOST_SHARE_OUTSIDE = 0.05;
    /** In seconds, how far a row may be from its apex: within a modulation, and in a run without modulation. */
    private static final double SECOND_TOLERANCE = 0.06;

    private static final double UNMODULATED_TOLERANCE = 1.5;
    /** The number of places that a row is compared with, on each side. */
    private static final int PLACES = 20;
    /** The golden ratio's fraction, whose multiples spread most evenly over a period. */
    private static final double SPREAD = 0.618;

    /**
     * Compares a table with a signal. Its rows are looked for where the folding puts them, and where {@link
     * TableAlignment} does; the better of the two counts.
     *
     * @param folding empty for a run that is not modulated
     */
    public static SignalAgreement of(PeakList table, Trace signal, Optional<Folding> folding) {
        OptionalDouble period = folding.stream().mapToDouble(Folding::period).findAny();
        List<Peak> peaks = table.peaks();
        TableAlignment alignment = new TableAlignment(table, period, Optional.of(signal));
        SignalAgreement aligned = at(alignment::detectorTime, peaks, signal, period);
        return folding.map(given -> at(
                        row -> given.detectorTime(
                                peaks.get(row).time1(), peaks.get(row).time2().orElse(0)),
                        peaks,
                        signal,
                        period))
                .filter(folded -> folded.onSignal >= aligned.onSignal)
                .orElse(aligned);
    }

    private static SignalAgreement at(
            IntToDoubleFunction times, List<Peak> peaks, Trace signal, OptionalDouble period) {
        DoublePredicate recorded = time -> time >= signal.time(0) && time <= signal.time(signal.size() - 1);
        int[] inside = IntStream.range(0, peaks.size())
                .filter(row -> recorded.test(times.applyAsDouble(row)))
                .toArray();
        // Without areas, the shuffled order picks rows from the whole run.
        List<Integer> rows = new ArrayList<>(IntStream.of(inside).boxed().toList());
        Collections.shuffle(rows, new Random(0));
        double[] tested = rows.stream()
                .sorted(Comparator.comparingDouble(row -> -peaks.get(row).area().orElse(0)))
                .limit(MOST_TESTED)
                .mapToDouble(times::applyAsDouble)
                .toArray();
        SignalExtremes extremes = new SignalExtremes(Optional.of(signal));
        long found = DoubleStream.of(tested)
                .filter(time -> standsOut(time, extremes, recorded, period))
                .count();
        double[] starts = IntStream.range(0, peaks.size())
                .mapToDouble(
                        row -> times.applyAsDouble(row) - peaks.get(row).time2().orElse(0))
                .toArray();
        double shift =
                period.isPresent() ? MeanPhase.of(starts, period.getAsDouble()).offset() : 0;
        return new SignalAgreement(
                peaks.size(),
                peaks.size() - inside.length,
                tested.length,
                (int) found,
                Math.round(100 * shift) / 100.0);
    }

    private static boolean standsOut(
            double time, SignalExtremes signal, DoublePredicate recorded, OptionalDouble period) {
        DoubleUnaryOperator height = at -> period.isPresent()
                ? IntStream.rangeClosed(-1, 1)
                        .mapToDouble(turn -> signal.highest(at + turn * period.getAsDouble(), SECOND_TOLERANCE))
                        .sum()
                : signal.highest(at, UNMODULATED_TOLERANCE);
        double step = SPREAD * period.orElse(5 * UNMODULATED_TOLERANCE);
        double own = height.applyAsDouble(time);
        return IntStream.rangeClosed(-PLACES, PLACES)
                        .filter(place -> place != 0)
                        .mapToDouble(place -> time + place * step)
                        .filter(recorded)
                        .map(at -> height.applyAsDouble(at) < own ? 1 : 0)
                        .average()
                        .orElse(1)
                >= LEAST_RANK;
    }

    /** Whole sentences for the analyst; empty if the table fits the signal. */
    public Optional<String> warning() {
        boolean off = tested >= FEWEST_TESTED && onSignal < LEAST_SHARE_ON_SIGNAL * tested;
        List<String> findings = new ArrayList<>();
        if (outside > MOST_SHARE_OUTSIDE * rows) {
            findings.add("for " + outside + " of its " + Numbers.count(rows, "row") + " no signal was recorded");
        }
        if (off) {
            findings.add("of " + tested + " rows tried, the signal has a peak at "
                    + (onSignal == 0 ? "none" : "only " + onSignal));
        }
        return findings.isEmpty()
                ? Optional.empty()
                : Optional.of("The peak table does not fit this signal: " + String.join(", and ", findings)
                        + ". Check that both are of the same run"
                        + (off ? ", and check the period and the phase shift." : "."));
    }
}
