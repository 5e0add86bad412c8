package org.isovol.io.peaks;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.text.DecimalMark;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.ReferenceIndex.Origin;
import org.isovol.model.math.Statistics;

/** Parses a library's retention index in the forms that exports write it. */
final class IndexCell {
    /** The source of reference indices that the list itself carries. */
    static final String SOURCE = "peak list";

    private static final int LONGEST = 80;
    private static final String VALUE = "(\\d[\\d.,]*?)";

    /** "962 ± 3(413)", also where an encoding has spoilt the sign, and "763/8/25": value, deviation and count. */
    private static final Pattern WITH_DEVIATION = Pattern.compile(VALUE
            + " ?(?:\\+/?-|/|[^\\x00-\\x7F]{1,3}|\\?{1,2}) ?(\\d+(?:[.,]\\d+)?) ?(?:\\((\\d+)\\)|/(\\d+))?(?: ?iu)?");

    /** "1001: 89(50%), 382(95%)": an estimate and the half-widths of two intervals. */
    private static final Pattern INTERVALS = Pattern.compile(
            VALUE + " ?(?:iu)? ?: ?\\d+(?:[.,]\\d+)? ?\\(50 ?%\\) ?[,;.]? ?(\\d+(?:[.,]\\d+)?) ?\\(95 ?%\\)(?: ?iu)?");

    private static final Pattern MARKED_AS_ESTIMATE =
            Pattern.compile("(?=.*[~a-z])~? ?" + VALUE + " ?(?:\\(?(?:est|estimated?|pred|predicted|ai)\\.?\\)?)?");

    /** The Golm Metabolome Database has the index in the name, and says whether it was measured on its column. */
    private static final Pattern GOLM = Pattern.compile("(?i)_(\\d{3,4}(?:[.,]\\d+)?)_(TRUE|PRED)_(?:VAR5|MDN35)_ALK_");

    private static final double Z95 = 1.96;

    /** The standard deviation in index units of a value that only one lab has published, so that it has no spread. */
    private static final double SINGLE_UNCERTAINTY = 15;

    /** The standard deviation in index units of a value carried over from a similar column. */
    private static final double TRANSFER_UNCERTAINTY = 20;

    /** The standard deviation in index units of an estimate that has no interval. */
    private static final double ESTIMATE_UNCERTAINTY = 100;

    private static final Pattern ATOMS = Pattern.compile("([A-Z][a-z]?)(\\d{0,3})");

    /** Naphthalene's rings plus double bonds. A formula with this many or more is taken for a polycyclic aromatic. */
    private static final int NAPHTHALENE_UNSATURATION = 7;

    /** The standard deviation in index units for each ring or double bond of a polycyclic aromatic. */
    private static final double PER_UNSATURATION = 2;

    private IndexCell() {}

    /**
     * Parses an index that has a deviation, an interval or the mark of an estimate. Empty if the cell has no such form.
     */
    static Optional<ReferenceIndex> qualified(String cell) {
        String text =
                cell.length() > LONGEST ? "" : cell.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
        Matcher measured = WITH_DEVIATION.matcher(text);
        if (measured.matches()) {
            boolean single = "1".equals(measured.group(3)) || "1".equals(measured.group(4));
            double least = single ? SINGLE_UNCERTAINTY : ReferenceIndex.LITERATURE_UNCERTAINTY;
            return index(
                    measured.group(1),
                    Math.max(least, Statistics.DEVIATION_PER_MAD * spread(measured.group(2))),
                    Origin.STATED);
        }
        Matcher intervals = INTERVALS.matcher(text);
        if (intervals.matches()) {
            return index(
                    intervals.group(1),
                    Math.max(TRANSFER_UNCERTAINTY, spread(intervals.group(2)) / Z95),
                    Origin.STATED_ESTIMATE);
        }
        Matcher marked = MARKED_AS_ESTIMATE.matcher(text);
        return marked.matches()
                ? index(marked.group(1), ESTIMATE_UNCERTAINTY, Origin.STATED_ESTIMATE)
                : Optional.empty();
    }

    /** Parses a plain number, by whichever decimal mark puts it in the range of retention indices. */
    static Optional<ReferenceIndex> plain(String cell) {
        return index(cell, ReferenceIndex.LITERATURE_UNCERTAINTY, Origin.STATED);
    }

    /** Libraries write 0 or -1 for an index that they do not have. */
    static boolean isUnknown(String cell) {
        return cell.matches("(?s)(?:0|[-−]1)(?:[.,]0*)?(?:[\\s:±(].*)?");
    }

    static Optional<ReferenceIndex> inName(String name) {
        Matcher golm = GOLM.matcher(name);
        if (!golm.find()) {
            return Optional.empty();
        }
        return golm.group(2).equalsIgnoreCase("TRUE")
                ? plain(golm.group(1))
                : index(golm.group(1), TRANSFER_UNCERTAINTY, Origin.STATED_ESTIMATE);
    }

    /**
     * Widens the uncertainty for a polycyclic aromatic. Its index rises with its elution temperature, so it differs
     * between oven programs by more than a few similar measurements show. The rate follows the spreads that libraries
     * give for often measured ones.
     */
    static ReferenceIndex forFormula(ReferenceIndex index, String formula) {
        Map<String, Integer> atoms = new HashMap<>();
        ATOMS.matcher(formula)
                .results()
                .forEach(atom -> atoms.merge(
                        atom.group(1), atom.group(2).isEmpty() ? 1 : Integer.parseInt(atom.group(2)), Integer::sum));
        int monovalent = Stream.of("H", "D", "F", "Cl", "Br", "I")
                .mapToInt(element -> atoms.getOrDefault(element, 0))
                .sum();
        double unsaturation = atoms.getOrDefault("C", 0)
                + atoms.getOrDefault("Si", 0)
                + 1
                + (atoms.getOrDefault("N", 0) - monovalent) / 2.0;
        return unsaturation < NAPHTHALENE_UNSATURATION
                ? index
                : new ReferenceIndex(
                        index.value(),
                        Math.max(index.uncertainty(), PER_UNSATURATION * unsaturation),
                        index.source(),
                        index.origin());
    }

    private static double spread(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static Optional<ReferenceIndex> index(String value, double uncertainty, Origin origin) {
        return Stream.of(DecimalMark.values())
                .flatMapToDouble(mark -> mark.parse(value).stream())
                .filter(index -> index >= ReferenceIndex.MIN && index <= ReferenceIndex.MAX)
                .mapToObj(index -> new ReferenceIndex(
                        index, uncertainty, origin.isMeasured() ? SOURCE : SOURCE + " (estimate)", origin))
                .findFirst();
    }
}
