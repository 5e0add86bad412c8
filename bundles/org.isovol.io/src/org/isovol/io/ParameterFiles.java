package org.isovol.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isovol.io.internal.tables.Sheet;
import org.isovol.io.internal.tables.SheetRow;
import org.isovol.io.internal.tables.SheetTable;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Field;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Faults;
import org.isovol.model.Identifiers;
import org.isovol.model.Partition;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;

/**
 * Reads tables of thermodynamic parameters: a row for each compound and phase, with either A, B and C, or Leppert's
 * K-centric Tchar, thetachar, DeltaCp and phi0.
 */
public final class ParameterFiles {
    /** The format number of the parameter files that Isovol writes, which have it in the column "Format". */
    public static final int FORMAT = 1;

    private static final Field CAS = Field.text("CAS", "CAS as printed", "CAS no", "CAS number", "CAS RN");
    private static final Field FORMULA = Field.text("Formula");
    private static final Field PHASE = Field.text("Phase", "stationary phase");
    private static final Field A = Field.number("A");
    private static final Field B = Field.number("B");
    private static final Field C = Field.number("C");
    private static final Field TCHAR = Field.number("Tchar", "Tchar (C)");
    private static final Field THETA = Field.number("thetachar", "thetachar (C)", "θchar", "θchar (C)");
    private static final Field CAPACITY = Field.number("DeltaCp", "ΔCp", "DeltaCp (J/(mol K))");
    private static final Field PHI = Field.number("phi0", "φ0");
    private static final Field VERSION = Field.number("Format");
    private static final Set<Field> FIELDS =
            Set.of(Field.NAME, CAS, FORMULA, PHASE, A, B, C, TCHAR, THETA, CAPACITY, PHI, VERSION);

    /** Spectral libraries, which may be large and are never tables. */
    private static final Pattern NO_TABLE = Pattern.compile("(?is).*\\.(msp|msl|cal|mgf)");

    /** Follows the file's name in the source of a row whose name may be garbled. */
    private static final String GUESSED_ENCODING = ", read as Windows-1252";

    /** The most rows that are left out and named one by one. */
    private static final int MOST_NAMED = 10;

    private ParameterFiles() {}

    /** Whether a library file holds thermodynamic parameters rather than retention indices. */
    public static boolean holdsParameters(Path file) {
        if (NO_TABLE.matcher(file.toString()).matches() || Files.isDirectory(file)) {
            return false;
        }
        try {
            return Faults.in(file, () -> SheetTable.firstRows(file, FIELDS)).stream()
                    .anyMatch(sheet -> {
                        Predicate<Field> has =
                                field -> !field.in(sheet.headings()).isEmpty();
                        return has.test(TCHAR) || has.test(THETA) || has.test(A) && has.test(B);
                    });
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** Reads the files that hold parameters. Their values take precedence over the built-in ones. */
    public static ParameterLibrary library(List<Path> files) {
        return open(files.stream().filter(ParameterFiles::holdsParameters).toList());
    }

    /**
     * Reads files that must all hold parameters. A row that cannot be read is left out with a note, and is an error
     * only if its file has no other.
     */
    public static ParameterLibrary open(List<Path> files) {
        List<String> notes = new ArrayList<>();
        return ParameterLibrary.of(files.stream().map(file -> read(file, notes)).toList(), notes);
    }

    /** The rows of one file. {@link #open} also tells which were left out. */
    public static List<SoluteParameters> read(Path file) {
        return read(file, new ArrayList<>());
    }

    private static List<SoluteParameters> read(Path file, List<String> notes) {
        return Faults.in(file, () -> {
            Sheet sheet = SheetTable.sheets(file, FIELDS).getFirst();
            requireKnownFormat(sheet);
            SheetTable table = SheetTable.of(sheet, FIELDS);
            boolean centric = table.heading(A).isEmpty()
                    && (table.heading(TCHAR).isPresent() || table.heading(THETA).isPresent());
            for (Field field : centric
                    ? List.of(Field.NAME, PHASE, TCHAR, THETA, CAPACITY, PHI)
                    : List.of(Field.NAME, PHASE, A, B, C)) {
                table.require(field, Faults.quote(field.title()));
            }
            return rows(table, centric, String.valueOf(file.getFileName()), notes);
        });
    }

    private static List<SoluteParameters> rows(SheetTable table, boolean centric, String file, List<String> notes) {
        List<SoluteParameters> rows = new ArrayList<>();
        List<BadInputException> faults = new ArrayList<>();
        table.forEach(row -> {
            String name = row.raw(Field.NAME);
            try {
                rows.add(parameters(row, centric, table.sheet().mayGarble(name) ? file + GUESSED_ENCODING : file));
            } catch (BadInputException fault) {
                faults.add(fault);
                if (faults.size() <= MOST_NAMED) {
                    notes.add(file + ": " + (name.isEmpty() ? "a row" : Faults.quote(name)) + " is left out ("
                            + fault.getMessage() + ").");
                }
            }
        });
        if (rows.isEmpty()) {
            throw faults.getFirst();
        }
        if (faults.size() > MOST_NAMED) {
            notes.add(file + ": in all, " + faults.size() + " rows cannot be read and are left out.");
        }
        return rows;
    }

    /** Reads the files for their notes. If they have been read already, use {@link #notes(ParameterLibrary)}. */
    public static List<String> notes(List<Path> files) {
        return notes(library(files));
    }

    /** A sentence for each row that was left out, and for each file whose names may be garbled, not being Unicode. */
    public static List<String> notes(ParameterLibrary library) {
        Stream<String> garbled = library.files().stream()
                .flatMap(rows -> rows.stream()
                        .map(SoluteParameters::source)
                        .filter(source -> source.endsWith(GUESSED_ENCODING))
                        .limit(1))
                .map(source -> Faults.notUnicode(source.replace(GUESSED_ENCODING, "")) + "save it as UTF-8.");
        return Stream.concat(library.notes().stream(), garbled).toList();
    }

    /**
     * Refuses a table whose column "Format" is from a later release. Such a parameter file may not be recognised as
     * one, and would otherwise be reported as a faulty index library.
     */
    static void requireKnownFormat(Path file) {
        List<Sheet> start;
        try {
            start = SheetTable.firstRows(file, Set.of(VERSION));
        } catch (BadInputException noTable) {
            return;
        }
        start.forEach(ParameterFiles::requireKnownFormat);
    }

    /** Every row of a file states the same format, so the least is the file's: a row of totals has their sum. */
    private static void requireKnownFormat(Sheet sheet) {
        VERSION.in(sheet.headings()).stream()
                .flatMap(heading -> sheet.column(heading).stream())
                .flatMapToDouble(cell -> DecimalMark.POINT.parse(cell.replace(',', '.')).stream())
                .min()
                .ifPresent(format -> Faults.requireFormat(format, FORMAT));
    }

    private static SoluteParameters parameters(SheetRow row, boolean onlyCentric, String source) {
        // Isovol writes an apostrophe before a name that a spreadsheet would take for a formula.
        String name = row.raw(Field.NAME).replaceFirst("^'(?=[=+\\-@])", "");
        if (name.isEmpty() && row.text(CAS).isEmpty()) {
            throw row.fault(Field.NAME, "the name is missing");
        }
        Compound compound = new Compound(
                name.isEmpty() ? row.raw(CAS) : name,
                row.text(CAS),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                new Identifiers(Optional.empty(), Optional.empty(), row.text(FORMULA)));
        Phase phase = new Phase(row.text(PHASE).orElseThrow(() -> row.fault(PHASE, "the phase is missing")));
        boolean centric =
                onlyCentric || row.text(A).isEmpty() && row.text(TCHAR).isPresent();
        return SoluteParameters.measured(compound, phase, centric ? centric(row) : abc(row), source);
    }

    private static Partition abc(SheetRow row) {
        double a = row.required(A);
        double b = row.required(B);
        double c = row.required(C);
        return row.build(A, () -> new Partition(a, b, c));
    }

    /** Converts the K-centric parameters. With φ0 = df/d, the phase ratio is 1/(4·φ0). */
    private static Partition centric(SheetRow row) {
        double temperature = Units.kelvin(row.required(TCHAR));
        double theta = row.required(THETA);
        double capacity = row.required(CAPACITY);
        double phi = row.required(PHI);
        if (!(phi > 0 && phi < 0.25)) {
            throw row.fault(PHI, "it is the film over the diameter, such as 0.001");
        }
        return row.build(
                theta > 0 ? TCHAR : THETA,
                () -> Partition.of(new Partition.Characteristic(temperature, theta, capacity), 1 / (4 * phi)));
    }
}
