package org.isovol.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isovol.io.internal.Faults;
import org.isovol.io.internal.Field;
import org.isovol.io.internal.Table;
import org.isovol.io.internal.TableRow;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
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
    /** That of the files that Isovol writes, which carry it in a column. */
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

    private ParameterFiles() {}

    /** Whether a library file is one of these rather than one of retention indices. */
    public static boolean holdsParameters(Path file) {
        if (NO_TABLE.matcher(file.toString()).matches() || Files.isDirectory(file)) {
            return false;
        }
        try {
            return Table.sheets(file, FIELDS).stream().anyMatch(sheet -> {
                Predicate<Field> has = field -> !field.in(sheet.headings()).isEmpty();
                return has.test(TCHAR) || has.test(THETA) || has.test(A) && has.test(B);
            });
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** Those of the files that hold parameters, ahead of the built-in library. */
    public static ParameterLibrary library(List<Path> files) {
        return ParameterLibrary.of(files.stream()
                .filter(ParameterFiles::holdsParameters)
                .map(ParameterFiles::read)
                .toList());
    }

    public static List<SoluteParameters> read(Path file) {
        return Faults.in(file, () -> {
            Table table = Table.read(file, FIELDS);
            boolean centric = table.heading(A).isEmpty()
                    && (table.heading(TCHAR).isPresent() || table.heading(THETA).isPresent());
            for (Field field : centric
                    ? List.of(Field.NAME, PHASE, TCHAR, THETA, CAPACITY, PHI)
                    : List.of(Field.NAME, PHASE, A, B, C)) {
                table.require(field, Faults.quote(field.title()));
            }
            return table.map(row -> parameters(row, centric, String.valueOf(file.getFileName())));
        });
    }

    private static SoluteParameters parameters(TableRow row, boolean onlyCentric, String source) {
        if (row.number(VERSION).orElse(FORMAT) > FORMAT) {
            throw row.fault(VERSION, "this format is from a newer Isovol; please update");
        }
        // Isovol's own files guard a name that a spreadsheet would take for a formula.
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
        return SoluteParameters.measured(compound, phase, centric ? centric(row) : plain(row), source);
    }

    private static Partition plain(TableRow row) {
        double a = required(row, A);
        double b = required(row, B);
        double c = required(row, C);
        return row.build(A, () -> new Partition(a, b, c));
    }

    /** With φ0 = df/d, the phase ratio is 1/(4·φ0). */
    private static Partition centric(TableRow row) {
        double temperature = Units.kelvin(required(row, TCHAR));
        double theta = required(row, THETA);
        double capacity = required(row, CAPACITY);
        double phi = required(row, PHI);
        if (!(phi > 0 && phi < 0.25)) {
            throw row.fault(PHI, "it is the film over the diameter, such as 0.001");
        }
        return row.build(
                theta > 0 ? TCHAR : THETA,
                () -> Partition.of(new Partition.Characteristic(temperature, theta, capacity), 1 / (4 * phi)));
    }

    private static double required(TableRow row, Field field) {
        return row.number(field).orElseThrow(() -> row.fault(field, "the value is missing"));
    }
}
