package org.isovol.core;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isovol.core.Setting.ValueType;
import org.isovol.io.peaks.ColumnRole;
import org.isovol.io.peaks.TimeUnit;
import org.isovol.io.text.DecimalMark;
import org.isovol.model.BadInputException;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitOptions;
import org.isovol.validation.Thresholds;

/**
 * Every setting of a validation, each declared once. Texts that an annotation needs are also compile-time constants.
 * The host stores the process step's settings under names made of the three label constants, so those never change.
 */
public final class Settings {
    public static final String METHOD_LABEL = "Method file";
    public static final String METHOD_HELP =
            "The run's method. Default: NAME.method.json beside the run's file, if it exists.";
    public static final Setting<Path> METHOD =
            new Setting<>("methodFile", "--method", METHOD_LABEL, ValueType.FILE, METHOD_HELP);

    public static final Setting<Path> LADDER = new Setting<>(
            "ladder", "--ladder", "Ladder", ValueType.FILE, "Measured n-alkane times, which pin the first dimension.");

    public static final String PERIOD_LABEL = "Modulation period";
    public static final String PERIOD_HELP = "The modulation period in seconds, in place of the stated one.";
    public static final Setting<Double> PERIOD = new Setting<>(
            "period",
            "--period",
            PERIOD_LABEL,
            ValueType.number("SECONDS", Method.UNKNOWN::withModulationPeriod),
            PERIOD_HELP);

    public static final Setting<CurveForm> CURVE = new Setting<>(
                    "curve",
                    "--curve",
                    "Curve",
                    ValueType.choice("NAME", "curves", CurveForm.class),
                    "The isovolatility curve: adaptive, which predicts best, or published, with six constants.")
            .byDefault(FitOptions.DEFAULT.curve());

    public static final Setting<String> SHEET = new Setting<>(
            "sheet",
            "--sheet",
            "Sheet",
            ValueType.single("NAME", name -> name, name -> name),
            "The sheet of a workbook. Default: each that has peaks.");

    public static final Setting<String> SAMPLE = new Setting<>(
            "sample",
            "--sample",
            "Sample",
            ValueType.single("NAME", name -> name, name -> name),
            "One of the samples that are stacked in a table. Default: each.");

    public static final Setting<Map<ColumnRole, String>> COLUMNS = new Setting<>(
                    "columns",
                    "--column",
                    "Columns",
                    new ValueType<>(
                            "FIELD=HEADING",
                            Setting.Arity.REPEATED,
                            false,
                            Settings::columns,
                            columns -> columns.entrySet().stream()
                                    .map(column -> column.getKey().id() + "=" + column.getValue())
                                    .toList()),
                    "The column of a field (name, rt1, rt2, ri1, ri2, cas, area, match...), by its heading or number,"
                            + " or none.")
            .byDefault(Map.of());

    public static final Setting<TimeUnit> TIME1_UNIT = new Setting<>(
            "rt1Unit",
            "--rt1-unit",
            "¹t unit",
            ValueType.choice("UNIT", "units", TimeUnit.class),
            "The unit of the first-dimension times: min, s or ms.");

    public static final Setting<TimeUnit> TIME2_UNIT = new Setting<>(
            "rt2Unit",
            "--rt2-unit",
            "²t unit",
            ValueType.choice("UNIT", "units", TimeUnit.class),
            "The unit of the second-dimension times: min, s or ms.");

    public static final Setting<DecimalMark> DECIMAL_MARK = new Setting<>(
            "decimal",
            "--decimal",
            "Decimal mark",
            ValueType.choice("MARK", "marks", DecimalMark.class),
            "The table's decimal mark: point or comma.");

    public static final Setting<Charset> ENCODING = new Setting<>(
            "encoding",
            "--encoding",
            "Encoding",
            ValueType.single("NAME", Settings::charset, Charset::name),
            "The table's encoding, such as windows-1250, MacRoman or Shift_JIS.");

    public static final Setting<Path> OWN_VALUES = new Setting<>(
            "ownValues",
            "",
            "Own values",
            ValueType.FILE,
            "The laboratory's own reference values, which go ahead of every library. The file need not exist.");

    public static final Setting<List<Path>> LIBRARIES = new Setting<>(
                    "libraries",
                    "--library",
                    "Library",
                    ValueType.FILES,
                    "A library supplies the reference indices that a peak list lacks: CSV, xlsx, MSP, MSL, CAL,"
                            + " MassBank or a table of thermodynamic parameters. The first that has a compound on a"
                            + " phase counts.")
            .byDefault(List.of());

    public static final Setting<List<Path>> PARAMETER_FILES = new Setting<>(
                    "parameterFiles",
                    "",
                    "Parameters",
                    ValueType.FILES,
                    "A table of thermodynamic parameters: A, B and C, Leppert's, or those that Isovol has fitted.")
            .byDefault(List.of());

    public static final Setting<List<Path>> PREDICTORS = new Setting<>(
                    "predictors",
                    "--predictor",
                    "Index model",
                    ValueType.FILES,
                    "An index model that you have trained predicts for its phase ahead of the built-in one.")
            .byDefault(List.of());

    public static final Setting<Boolean> PREDICTIONS = new Setting<>(
                    "predictions",
                    "--no-predictions",
                    "Predict the indices that no library has",
                    ValueType.SWITCH,
                    "Predict missing indices from structure or learn them from the run.")
            .byDefault(true);

    public static final Setting<Boolean> BUILT_IN_LIBRARY = new Setting<>(
                    "builtInLibrary",
                    "--no-built-in",
                    "Then use the built-in library",
                    ValueType.SWITCH,
                    "Use the built-in library for what your own libraries lack.")
            .byDefault(true);

    public static final String SAVED_MODEL_LABEL = "Saved model";
    public static final String SAVED_MODEL_HELP =
            "Judge by the saved model of another run of the same method, instead of fitting one.";
    public static final Setting<Path> SAVED_MODEL =
            new Setting<>("savedModel", "--model", SAVED_MODEL_LABEL, ValueType.FILE, SAVED_MODEL_HELP);

    public static final Setting<Double> DOUBTFUL = new Setting<>(
                    "doubtful",
                    "--doubtful",
                    "Doubtful from",
                    ValueType.number("SCORE", Settings::checkScore),
                    "The score, in standard deviations, from which a name is doubtful.")
            .byDefault(Thresholds.DEFAULT.doubtful());

    public static final Setting<Double> REJECTED = new Setting<>(
                    "rejected",
                    "--rejected",
                    "Rejected from",
                    ValueType.number("SCORE", Settings::checkScore),
                    "The score, in standard deviations, from which a name is rejected.")
            .byDefault(Thresholds.DEFAULT.rejected());

    public static final Setting<Double> CERTAINTY = new Setting<>(
                    "certainty",
                    "--certainty",
                    "Certainty",
                    ValueType.number("PROBABILITY", Thresholds.DEFAULT::withCertainty),
                    "How probable it must be that a name is right to trust it, or wrong to drop it: 0.5 to 0.99.")
            .byDefault(Thresholds.DEFAULT.certainty());

    public static final Setting<Boolean> THERMODYNAMIC = new Setting<>(
                    "thermodynamic",
                    "--thermodynamic",
                    "Judge by the thermodynamic model",
                    ValueType.SWITCH,
                    "Judge by the thermodynamic model, calibrated on the run. It needs the whole method.")
            .byDefault(false);

    public static final Setting<Boolean> HIDE_BLEED = new Setting<>(
                    "hideBleed",
                    "--hide-bleed",
                    "Hide bleed",
                    ValueType.SWITCH,
                    "Hide column bleed, solvents and derivatisation reagents, in the report too.")
            .byDefault(false);

    /** Those that say how a run is read and fitted. */
    public static final List<Setting<?>> OF_FIT = List.of(
            METHOD, LADDER, PERIOD, CURVE, SHEET, SAMPLE, COLUMNS, TIME1_UNIT, TIME2_UNIT, DECIMAL_MARK, ENCODING);

    /** Those that say where reference values come from. */
    public static final List<Setting<?>> OF_REFERENCES =
            List.of(OWN_VALUES, LIBRARIES, PARAMETER_FILES, PREDICTORS, PREDICTIONS, BUILT_IN_LIBRARY);

    /** All settings, in the order in which a usage message and a report give them. */
    public static final List<Setting<?>> ALL = List.copyOf(Stream.of(
                    OF_FIT,
                    OF_REFERENCES,
                    List.<Setting<?>>of(SAVED_MODEL, DOUBTFUL, REJECTED, CERTAINTY, THERMODYNAMIC, HIDE_BLEED))
            .flatMap(List::stream)
            .toList());

    private Settings() {}

    private static void checkScore(double score) {
        if (!(score > 0 && Double.isFinite(score))) {
            throw new BadInputException("a score must be a number greater than zero");
        }
    }

    private static Map<ColumnRole, String> columns(List<String> assignments) {
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException(Faults.quote(assignment) + " is not of the form FIELD=HEADING");
            }
            columns.put(ColumnRole.withId(sides[0]), sides[1]);
        }
        return columns;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(Faults.quote(name) + " is not a known encoding", e);
        }
    }
}
