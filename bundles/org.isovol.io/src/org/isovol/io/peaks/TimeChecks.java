package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Numbers;
import org.isovol.model.Units;
import org.isovol.model.Words;
import org.isovol.model.math.Statistics;

/**
 * Checks that a table's times, in seconds, could be those of a run. A column that cannot be right is refused, unless
 * the user has chosen its unit. Single times that do not go with their column are left out, with a note.
 */
final class TimeChecks {
    /** No run ends sooner. Minutes that are taken for seconds mostly do. */
    private static final double SHORTEST_RUN = 60;

    private static final double SHORTEST_MODULATED_RUN = 150;

    /** A spreadsheet stores a time as a fraction of a day. Taken for minutes, five hours come to this. */
    private static final double DAY_FRACTIONS = 12.5;

    /** No run lasts longer. Seconds that are taken for minutes do. */
    private static final double LONGEST_RUN = 400 * Units.MINUTE;

    /** The range in which the latest second time of a modulated run lies, even where it is unwrapped. */
    private static final double SHORTEST_SECOND = 0.2;

    private static final double LONGEST_SECOND = 60;

    /** Fewer times do not show how long the run is. */
    private static final int FEWEST = 5;

    /** The least ratio of two neighbouring first times at which a change of unit is looked for. */
    private static final double GAP = 5;

    /** How far the times on one side of such a gap may lie beyond the others, as a factor, once they are converted. */
    private static final double OVERHANG = 3;

    private final Heading first;
    private final Heading second;
    private final ColumnMapping mapping;
    private final List<String> notes = new ArrayList<>();
    private DoublePredicate strayFirst = time -> false;
    private DoublePredicate straySecond = time -> false;

    /** Runs the checks, on the times of all rows that have one. */
    TimeChecks(PeakColumns columns, ColumnMapping mapping, double[] times1, double[] times2, BooleanSupplier heartCut) {
        this.mapping = mapping;
        first = columns.heading(ColumnRole.TIME1).orElseThrow();
        second = columns.heading(ColumnRole.TIME2).orElse(first);
        if (times1.length < FEWEST) {
            return;
        }
        findMixedUnits(Arrays.stream(times1).sorted().toArray());
        double[] usual = Arrays.stream(times1).filter(strayFirst.negate()).toArray();
        boolean modulated = times2.length >= FEWEST && latest(times2) > 0;
        if (modulated && latest(usual) < LONGEST_SECOND && median(times2) > LONGEST_SECOND) {
            throw swapped();
        }
        checkFirst(latest(usual), modulated ? SHORTEST_MODULATED_RUN : SHORTEST_RUN);
        if (modulated) {
            checkSecond(times2, median(usual), heartCut);
        } else if (times2.length >= FEWEST) {
            straySecond = time -> true;
            notes.add("The second-dimension times are all 0, so the run was taken as one-dimensional.");
        }
    }

    /** Why a row with this first time is no peak, if it is not. */
    Optional<String> whyNotUsed(double time) {
        return strayFirst.test(time)
                ? Optional.of("its time seems to be in another unit than its column's")
                : Optional.empty();
    }

    boolean keepsSecond(double time) {
        return !straySecond.test(time);
    }

    List<String> notes() {
        return notes;
    }

    /** Finds a gap with impossible times on one side, which a factor of 60 brings among those on the other. */
    private void findMixedUnits(double[] sorted) {
        int count = sorted.length;
        for (int i = 1; i < count; i++) {
            double below = sorted[i - 1];
            double above = sorted[i];
            if (above > GAP * below
                    && (below < SHORTEST_RUN || above > LONGEST_RUN / 2)
                    && Units.MINUTE * below > above / OVERHANG
                    && Units.MINUTE * sorted[0] < sorted[count - 1] * OVERHANG) {
                boolean early = below < SHORTEST_RUN;
                strayFirst = time -> early ? time <= below : time >= above;
                notes.add("The column " + Faults.quote(first.text()) + " seems to mix minutes and seconds: nothing"
                        + " lies between " + Numbers.duration(below) + " and " + Numbers.duration(above) + ". The "
                        + Numbers.count(early ? i : count - i, early ? "earlier row" : "later row")
                        + " will stay unchecked until all times have one unit.");
                return;
            }
        }
    }

    private void checkFirst(double latest, double shortest) {
        if (mapping.unit1().isEmpty() && (latest < shortest || latest > LONGEST_RUN)) {
            throw new BadInputException("by column " + Faults.quote(first.text()) + " the run ends after "
                    + Numbers.duration(latest) + ", which is too " + (latest < shortest ? "soon" : "late")
                    + (latest < DAY_FRACTIONS ? ", as are a spreadsheet's times that have lost their format" : "")
                    + "; check the column's unit (min or s), and give the right one "
                    + ColumnMapping.how("--rt1-unit"));
        }
    }

    private void checkSecond(double[] times, double usualFirst, BooleanSupplier heartCut) {
        double usual = median(times);
        double latest = Arrays.stream(times).max().orElseThrow();
        String reach = "the second times in " + Faults.quote(second.text()) + " reach " + Numbers.duration(latest);
        String advice = "check the column and its unit (min, s or ms), and give the right unit "
                + ColumnMapping.how("--rt2-unit");
        if (latest < SHORTEST_SECOND && mapping.unit2().isEmpty()) {
            throw new BadInputException(reach + ", less than any modulation lasts; " + advice);
        }
        if (latest <= LONGEST_SECOND || heartCut.getAsBoolean()) {
            return;
        }
        if (usual <= LONGEST_SECOND / 2) {
            straySecond = time -> time > LONGEST_SECOND;
            notes.add("Second times above " + Numbers.duration(LONGEST_SECOND) + " lie beyond any modulation, and were"
                    + " left out in "
                    + Numbers.count(Arrays.stream(times).filter(straySecond).count(), "row")
                    + " of the column " + Faults.quote(second.text()) + ".");
        } else if (mapping.unit2().isEmpty() && usual > usualFirst * 0.9) {
            throw new BadInputException(
                    reach + ", as late as the first times; they may be swapped with those; " + advice);
        } else if (mapping.unit2().isEmpty()) {
            notes.add(Words.capitalised(reach) + ", beyond any modulation. Unless the run is a heart-cut, " + advice
                    + ".");
        }
    }

    private BadInputException swapped() {
        return new BadInputException("the first times in " + Faults.quote(first.text()) + " and the second times in "
                + Faults.quote(second.text()) + " seem to be swapped; choose the columns "
                + ColumnMapping.how("--column rt1=HEADING --column rt2=HEADING"));
    }

    private static double median(double[] times) {
        return Statistics.median(DoubleStream.of(times));
    }

    /** The latest time but for one in twenty, so that a slip in a long table does not count. */
    private static double latest(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length - 1 - times.length / 20];
    }
}
