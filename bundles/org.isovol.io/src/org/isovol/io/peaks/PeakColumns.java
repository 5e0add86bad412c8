package org.isovol.io.peaks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.text.Field;
import org.isovol.io.text.Heading;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Peak;
import org.isovol.model.Units;

/** Which column of a sheet has which role, and which data system wrote it. */
final class PeakColumns {
    /**
     * The heading keys of the plain peak list. In such a list, a cell of these columns that cannot be read is an error.
     */
    private static final Set<String> PLAIN = Set.of(
            "name",
            "compound",
            "compoundname",
            "cas",
            "smiles",
            "rt1",
            "rt2",
            "1tr",
            "2tr",
            "rt",
            "retentiontime",
            "ri1",
            "ri2",
            "ri",
            "retentionindex",
            "area",
            "width1",
            "width2",
            "fwhm1",
            "fwhm2");

    /** Headings that some give to the library's index and others to the measured one. */
    private static final Set<String> AMBIGUOUS_INDEX = Set.of("ri", "retentionindex", "lri");

    private static final int SCORE_PER_KNOWN_HEADING = 1000;

    /** In seconds: the resolution of a time that is written in minutes with two decimals. */
    private static final double ROUNDING = 0.6;

    private final Sheet sheet;
    private final Set<ColumnRole> ambiguous = EnumSet.noneOf(ColumnRole.class);
    private final Map<ColumnRole, Heading> columns = new EnumMap<>(ColumnRole.class);
    private final Set<ColumnRole> chosen = EnumSet.noneOf(ColumnRole.class);
    private final List<String> faults = new ArrayList<>();

    /**
     * Assigns the roles. Problems are kept for {@link #check}, so that the wizard can show a table that cannot be read
     * yet.
     */
    PeakColumns(Sheet sheet, ColumnMapping mapping) {
        this.sheet = sheet;
        chosen.addAll(mapping.columns().keySet());
        for (ColumnRole role : chosen) {
            String wanted = mapping.columns().get(role).strip();
            if (!wanted.equalsIgnoreCase(ColumnMapping.NO_COLUMN)) {
                find(wanted, sheet.headings())
                        .ifPresentOrElse(
                                heading -> columns.put(role, heading),
                                () -> faults.add("no column " + Faults.quote(wanted) + "; " + sheet.header()));
            }
        }
        List<Heading> free = sheet.headings().stream()
                .filter(heading -> !columns.containsValue(heading) && !isMinimum(heading))
                .toList();
        Stream.of(ColumnRole.values()).filter(role -> !chosen.contains(role)).forEach(role -> detect(role, free));
        // Alone, "T2" is as likely to be a sample or a treatment.
        if (!chosen.contains(ColumnRole.TIME2) && isVague(ColumnRole.TIME2) && !isVague(ColumnRole.TIME1)) {
            columns.remove(ColumnRole.TIME2);
        }
        if (!chosen.contains(ColumnRole.WIDTH2) && !isTwoDimensional()) {
            // In a run of one dimension, ChromaTOF's only width is the first.
            heading(ColumnRole.WIDTH2)
                    .filter(heading -> heading.key().equals("fwhh"))
                    .ifPresent(heading -> columns.putIfAbsent(ColumnRole.WIDTH1, columns.remove(ColumnRole.WIDTH2)));
        }
    }

    private boolean isVague(ColumnRole role) {
        return heading(role)
                .flatMap(TimeHeading::of)
                .filter(time -> time.vague() && time.dimension() > 0)
                .isPresent();
    }

    /** Beside "RT1 max", "RT1 min" is the earliest time over the samples, and not the time in minutes. */
    private boolean isMinimum(Heading heading) {
        return heading.seconds().orElse(0) == Units.MINUTE
                && heading.text().matches("(?i)[^(\\[]*min\\W*")
                && sheet.headings().stream().anyMatch(other -> other.key().equals(heading.key() + "max"));
    }

    /**
     * How much a line looks like the header. Known headings count most; on a tie, a line of several words beats a
     * title.
     */
    static int headerScore(List<Heading> headings, ColumnMapping mapping) {
        long known = Stream.of(ColumnRole.values())
                        .filter(role -> role != ColumnRole.SAMPLE
                                && !role.field().in(headings).isEmpty())
                        .count()
                + mapping.columns().values().stream()
                        .filter(wanted -> headings.stream()
                                .anyMatch(heading -> heading.text().equalsIgnoreCase(wanted)))
                        .count();
        boolean words = headings.stream().noneMatch(heading -> heading.text().matches("[-+]?\\d[\\d.,\\s]*"));
        // Of several whole headers the first counts, since stacked samples may each have their own.
        if (known > 2
                && words
                && Stream.of(ColumnRole.NAME, ColumnRole.TIME1)
                        .noneMatch(role -> role.field().in(headings).isEmpty())) {
            return Integer.MAX_VALUE;
        }
        return (int) known * SCORE_PER_KNOWN_HEADING + (words ? Math.min(headings.size(), known > 1 ? 1 : 3) : 0);
    }

    private static Optional<Heading> find(String wanted, List<Heading> headings) {
        return headings.stream()
                .filter(heading -> heading.text().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> headings.stream()
                        .filter(heading -> String.valueOf(heading.column() + 1).equals(wanted))
                        .findFirst())
                .or(() -> Optional.of(Field.text(wanted).in(headings))
                        .filter(found -> found.size() == 1)
                        .map(List::getFirst));
    }

    private void detect(ColumnRole role, List<Heading> free) {
        List<Heading> found = candidates(role, free);
        if (found.isEmpty()) {
            return;
        }
        Heading first = found.getFirst();
        columns.put(role, first);
        boolean decisive = role.compareTo(ColumnRole.INDEX2) <= 0
                || PLAIN.contains(first.key()) && role != ColumnRole.MEASURED_INDEX;
        // "Area" beside "Area %", and a column that is there twice or in two units, leave no doubt.
        found.stream()
                .skip(1)
                .filter(other ->
                        decisive && !other.text().contains("%") && !first.text().contains("%") && !agree(first, other))
                .findFirst()
                .ifPresent(other -> {
                    ambiguous.add(role);
                    faults.add("two columns could be " + role.field().title() + ": "
                            + Faults.quote(first.text()) + " and " + Faults.quote(other.text()) + "; choose one "
                            + ColumnMapping.how("--column " + role.id() + "=" + (other.column() + 1)));
                });
        found.stream()
                .filter(heading -> !heading.text().contains("%"))
                .findFirst()
                .ifPresent(heading -> columns.put(role, heading));
    }

    /**
     * The columns that fit a role best. Times that are there once for each sample give way to their average, and labels
     * such as "Analyte 12" to a column of names.
     */
    private List<Heading> candidates(ColumnRole role, List<Heading> free) {
        List<Heading> found = role.field().in(free);
        List<Heading> better = role.field()
                .in(free.stream()
                        .filter(heading -> !found.contains(heading))
                        .filter(heading -> role == ColumnRole.NAME
                                || found.size() > 1
                                        && TimeHeading.of(heading)
                                                .filter(TimeHeading::average)
                                                .isPresent())
                        .toList());
        return better.isEmpty()
                        || role == ColumnRole.NAME && (hasNames(found.getFirst()) || !hasNames(better.getFirst()))
                ? found
                : better;
    }

    private boolean hasNames(Heading heading) {
        return sheet.column(heading).stream().anyMatch(Peak::isName);
    }

    /** Whether two columns hold the same values, perhaps as times in different units. */
    private boolean agree(Heading one, Heading other) {
        List<String> first = sheet.column(one);
        List<String> second = sheet.column(other);
        return IntStream.range(0, first.size())
                .allMatch(row -> first.get(row).equals(second.get(row))
                                && one.seconds().equals(other.seconds())
                        || (first.get(row) + second.get(row)).matches("\\D*")
                                && one.seconds().isPresent()
                        || Math.abs(seconds(first.get(row), one) - seconds(second.get(row), other)) <= ROUNDING);
    }

    /** The cell's time in seconds; NaN if it is not a number, or if neither it nor its heading has a unit. */
    private static double seconds(String cell, Heading heading) {
        return heading.seconds().isPresent()
                        || TimeCell.split(cell).getFirst().unit().isPresent()
                ? TimeCell.firstSeconds(cell, heading).orElse(Double.NaN)
                : Double.NaN;
    }

    boolean isAmbiguous(ColumnRole role) {
        return ambiguous.contains(role);
    }

    /** Refuses the table if a needed column is missing or ambiguous. */
    void check() {
        if (!faults.isEmpty()) {
            throw new BadInputException(faults.getFirst());
        }
        if (!has(ColumnRole.TIME1)) {
            throw new BadInputException("no column \"RT1 (min)\" or \"RT1 (s)\"; " + sheet.header() + "; "
                    + (columns.isEmpty() ? "add a header if the table has none, or " : "")
                    + "name the column of times " + ColumnMapping.how("--column rt1=HEADING"));
        }
        if (columns.get(ColumnRole.TIME1).text().matches("\\d[\\d.,\\s]*")) {
            throw new BadInputException("the table has no header; add a line that names its columns");
        }
        if (!has(ColumnRole.NAME) && !chosen.contains(ColumnRole.NAME)) {
            throw new BadInputException("no column \"Name\"; " + sheet.header() + "; name the column of compounds "
                    + ColumnMapping.how("--column name=HEADING"));
        }
    }

    Sheet sheet() {
        return sheet;
    }

    Map<ColumnRole, Heading> all() {
        return new EnumMap<>(columns);
    }

    Optional<Heading> heading(ColumnRole role) {
        return Optional.ofNullable(columns.get(role));
    }

    boolean has(ColumnRole role) {
        return columns.containsKey(role);
    }

    List<String> cells(ColumnRole role) {
        return heading(role).map(sheet::column).orElse(List.of());
    }

    boolean hasBothTimesInOneColumn() {
        return cells(ColumnRole.TIME1).stream()
                .anyMatch(cell -> TimeCell.split(cell).size() == 2);
    }

    private boolean isTwoDimensional() {
        return has(ColumnRole.TIME2) || hasBothTimesInOneColumn();
    }

    /** Whether a cell of this role that cannot be read is an error. Otherwise it is left out, with a note. */
    boolean isStrict(ColumnRole role) {
        return dataSystem().isEmpty()
                && heading(role)
                        .filter(heading -> PLAIN.contains(heading.key()))
                        .isPresent();
    }

    /** Whether the column taken for measured indices might hold the library's instead. */
    boolean indexMayBeReference() {
        return dataSystem().isEmpty()
                && !has(ColumnRole.INDEX1)
                && !chosen.contains(ColumnRole.INDEX1)
                && !chosen.contains(ColumnRole.MEASURED_INDEX)
                && heading(ColumnRole.MEASURED_INDEX)
                        .filter(heading -> AMBIGUOUS_INDEX.contains(heading.key()))
                        .isPresent();
    }

    void takeIndexAsReference() {
        columns.put(ColumnRole.INDEX1, columns.remove(ColumnRole.MEASURED_INDEX));
    }

    /** The data system that wrote the table, known by its heading for the first time. Empty for a plain list. */
    Optional<String> dataSystem() {
        return heading(ColumnRole.TIME1)
                .flatMap(time -> Optional.ofNullable(
                        switch (time.key()) {
                            case "1stdimensiontime" -> "ChromaTOF";
                            case "rt" -> time.text().toLowerCase(Locale.ROOT).startsWith("r.t") ? "ChromaTOF" : null;
                            case "medrt1" -> "Sync 2D";
                            case "retentioni" -> "GC Image";
                            case "1tr" ->
                                sheet.headings().stream()
                                                        .anyMatch(other ->
                                                                other.key().equals("ri1"))
                                                || heading(ColumnRole.NAME)
                                                        .filter(name ->
                                                                name.key().equals("name"))
                                                        .isPresent()
                                        ? null
                                        : "ChromSpace";
                            default -> null;
                        }));
    }
}
