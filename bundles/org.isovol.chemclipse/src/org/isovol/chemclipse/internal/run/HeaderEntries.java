package org.isovol.chemclipse.internal.run;

import java.io.File;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.io.Methods;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Units;
import org.isovol.retention.modulation.Folding;

/** What a chromatogram's header says of its method, and Isovol's own entries there. */
public final class HeaderEntries {

    private static final int FORMAT = 1;
    private static final String MARKS = "Isovol Marks";
    private static final String METHOD = "Isovol Method";
    private static final String TABLE = "Isovol Peak Table";
    private static final String FOLDING = "Isovol Modulation";
    private static final Pattern FOLDING_TEXT =
            Pattern.compile("period (\\d{1,3}(?:\\.\\d+)?) s, phase shift (-?\\d{1,3}(?:\\.\\d+)?) s");
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");
    private static final Pattern PERIOD_KEY = Pattern.compile("(?i)modulation[ _]?(time|period)\\W*(ms|s|min)?\\W*");
    private static final Pattern DURATION = Pattern.compile("(?i)(\\d{1,9}(?:[.,]\\d+)?)\\s*(ms|min|s)?[a-z.]*");

    /** The host defines no unit for the period. A bare number from this on is read as milliseconds, else as seconds. */
    private static final double MILLISECONDS_FROM = 100;

    private HeaderEntries() {}

    /** The host's own entry for the modulation period, in seconds. */
    static OptionalDouble period(Snapshot snapshot) {
        return new TreeMap<>(snapshot.header())
                .entrySet().stream()
                        .flatMapToDouble(entry -> period(entry.getKey(), entry.getValue()).stream())
                        .findFirst();
    }

    private static OptionalDouble period(String key, String value) {
        Matcher name = PERIOD_KEY.matcher(key.strip());
        Matcher duration = DURATION.matcher(value.strip());
        if (!name.matches() || !duration.matches()) {
            return OptionalDouble.empty();
        }
        double number = Double.parseDouble(duration.group(1).replace(',', '.'));
        String unit = Stream.of(duration.group(2), name.group(2))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(number >= MILLISECONDS_FROM ? "ms" : "s");
        double seconds =
                switch (unit.toLowerCase(Locale.ROOT)) {
                    case "ms" -> number / 1000;
                    case "min" -> number * Units.MINUTE;
                    default -> number;
                };
        return isPeriod(seconds) ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }

    private static boolean isPeriod(double seconds) {
        return seconds >= 0.1 && seconds <= 600;
    }

    /** The period and phase shift that Isovol detected the peaks at, or that the analyst has set in its views. */
    static Optional<Folding> folding(Snapshot snapshot) {
        return entry(snapshot, FOLDING)
                .map(text -> FOLDING_TEXT.matcher(text.strip()))
                .filter(Matcher::matches)
                .map(match -> new Folding(Double.parseDouble(match.group(1)), Double.parseDouble(match.group(2))))
                .filter(folding -> isPeriod(folding.period()) && Math.abs(folding.phaseShift()) <= 600);
    }

    /** With all digits, since the period is multiplied by hundreds of modulations. */
    static void write(HostEdit edit, Folding folding) {
        edit.header(
                FOLDING,
                Optional.of(
                        "period " + exact(folding.period()) + " s, phase shift " + exact(folding.phaseShift()) + " s"));
    }

    private static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The method by which the chromatogram's marks were made. */
    static Optional<Method> method(Snapshot snapshot) {
        try {
            return entry(snapshot, METHOD).map(Methods::parse);
        } catch (BadInputException e) {
            throw new BadInputException(
                    NLS.bind(
                            RunMessages.HeaderEntries_headerEntryCannot,
                            new Object[] {METHOD, snapshot.name(), e.getMessage()}),
                    e);
        }
    }

    /** The attached table from which the marks were made: at its recorded path, or else beside the chromatogram. */
    public static Optional<Path> table(Snapshot snapshot) {
        return entry(snapshot, TABLE).stream()
                .filter(any -> snapshot.peaks().stream().anyMatch(Marks::isMarked))
                .flatMap(text -> Stream.concat(
                        Stream.of(new File(text)),
                        snapshot.file().stream()
                                .map(file ->
                                        new File(file.toFile().getParentFile(), text.replaceFirst(".*[/\\\\]", "")))))
                .filter(File::isFile)
                .map(File::toPath)
                .findFirst();
    }

    static void requireKnownFormat(Snapshot snapshot) {
        entry(snapshot, MARKS)
                .flatMap(text -> NUMBER.matcher(text).results().findFirst())
                .map(digits -> Integer.parseInt(digits.group()))
                .filter(format -> format > FORMAT)
                .ifPresent(newer -> {
                    throw new BadInputException(
                            NLS.bind(RunMessages.HeaderEntries_marksFormatFrom, snapshot.name(), newer));
                });
    }

    private static Optional<String> entry(Snapshot snapshot, String key) {
        return Optional.ofNullable(snapshot.header().get(key)).filter(text -> !text.isBlank());
    }

    /** Sets Isovol's entries or, if there is no method, removes them. */
    static void write(HostEdit edit, Optional<Method> method, Optional<Path> table) {
        edit.header(MARKS, method.map(any -> "format " + FORMAT));
        edit.header(
                METHOD,
                method.map(used -> new String(Methods.json(used), StandardCharsets.UTF_8)
                        .strip()
                        .replaceAll("\\s*\\R\\s*", " ")));
        edit.header(TABLE, table.map(file -> file.toAbsolutePath().toString()));
    }
}
