package org.isovol.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;
import org.isovol.report.Provenance;
import org.isovol.retention.CurveForm;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command {@code isovol}. */
@Command(
        name = "isovol",
        description = "Checks GC×GC identifications against a retention model fitted to the run itself.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT)
final class Isovol {
    /** The exit status for bad input or usage. */
    static final int BAD_INPUT = 2;

    /** The exit status for a fault in Isovol itself. */
    static final int FAULT = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            ValidateCommand.class,
            FitCommand.class,
            SimulateCommand.class,
            TrainRiCommand.class,
            PredictRiCommand.class,
            CalibrateCommand.class,
            RampCommand.Reference.class,
            RampCommand.Target.class,
            RampCommand.Compounds.class,
            MapCommand.class,
            SearchCommand.class,
            WorkbenchCommand.class,
            CommandLine.HelpCommand.class);

    private Isovol() {}

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Isovol());
        commands(arguments).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .registerConverter(CurveForm.class, Isovol::curve)
                .setParameterExceptionHandler((e, given) -> complain(
                        err,
                        e.getMessage() + " (see \""
                                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help\")"))
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof BadInputException) {
                        return complain(err, e.getMessage());
                    }
                    throw e;
                });
        line.getCommandSpec().version(Provenance.thisSoftware());
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(Provenance.thisSoftware()));
        int status;
        try {
            status = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            status = complain(err, Limit.outOfMemory(e).getMessage());
        }
        out.flush();
        err.flush();
        return status;
    }

    /** Setting up a command takes a while, so the others are left out if the first word names one that does work. */
    private static List<Class<?>> commands(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command != CommandLine.HelpCommand.class
                        && arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static CurveForm curve(String name) {
        return Arrays.stream(CurveForm.values())
                .filter(form -> form.id().equalsIgnoreCase(name))
                .findAny()
                .orElseThrow(() -> new CommandLine.TypeConversionException("the curves are adaptive and published"));
    }

    /** Prints a cause on one line. */
    static int complain(PrintWriter err, String cause) {
        err.println("isovol: " + cause.replaceAll("\\R", " "));
        return BAD_INPUT;
    }
}
