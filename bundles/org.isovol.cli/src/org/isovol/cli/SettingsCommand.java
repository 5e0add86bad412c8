package org.isovol.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isovol.core.OutputSet;
import org.isovol.core.ReferenceData;
import org.isovol.core.Setting;
import org.isovol.core.SettingValues;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.cache.Lazy;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A command that has an option for each of some settings, after its own annotated options. */
abstract class SettingsCommand {
    private final List<Setting<?>> declared;
    private final Lazy<ReferenceData> references = new Lazy<>(() -> ReferenceData.read(settings()));

    @Spec
    private CommandSpec spec;

    SettingsCommand(List<Setting<?>> declared) {
        this.declared = declared.stream()
                .filter(setting -> setting.option().isPresent())
                .toList();
    }

    /** Must be called before the arguments are parsed. */
    final void addOptions() {
        for (Setting<?> setting : declared) {
            OptionSpec.Builder option = OptionSpec.builder(setting.option().orElseThrow())
                    .paramLabel(setting.placeholder())
                    .description(description(setting));
            spec.addOption((switch (setting.arity()) {
                        case SWITCH -> option.type(boolean.class);
                        case SINGLE -> option.type(String.class);
                        case REPEATED -> option.type(List.class).auxiliaryTypes(String.class);
                    })
                    .build());
        }
    }

    private static String description(Setting<?> setting) {
        String help = setting.help();
        return switch (setting.arity()) {
            case SWITCH ->
                isOnByDefault(setting) ? "Do not " + Character.toLowerCase(help.charAt(0)) + help.substring(1) : help;
            case SINGLE ->
                SettingValues.DEFAULTS.text(setting).stream()
                        .map(value -> help + " Default: " + value + ".")
                        .findAny()
                        .orElse(help);
            case REPEATED -> help + " May be repeated.";
        };
    }

    private static boolean isOnByDefault(Setting<?> setting) {
        return setting.defaultValue().equals(Optional.of(true));
    }

    /** The values on the command line. */
    final SettingValues settings() {
        SettingValues values = SettingValues.DEFAULTS;
        for (Setting<?> setting : declared) {
            String name = setting.option().orElseThrow();
            OptionSpec option = spec.commandLine().getParseResult().matchedOption(name);
            if (option != null) {
                SettingValues earlier = values;
                List<String> words = setting.arity() == Setting.Arity.SWITCH
                        ? List.of(String.valueOf(option.<Boolean>getValue() != isOnByDefault(setting)))
                        : option.originalStringValues();
                values = Faults.in(name, () -> earlier.withText(setting, words));
            }
        }
        return values;
    }

    final CommandLine commandLine() {
        return spec.commandLine();
    }

    final PrintWriter console() {
        return commandLine().getOut();
    }

    /** The libraries and predictors, which are read when they are first wanted. */
    final ReferenceData references() {
        return references.get();
    }

    /** Reads the thermodynamic parameters, and prints any doubts about their files. */
    final ParameterLibrary parameters() {
        return noted(ReferenceData.readParameters(settings()));
    }

    final ParameterLibrary noted(ParameterLibrary parameters) {
        ParameterFiles.notes(parameters).forEach(console()::println);
        return parameters;
    }

    /** The parameters, with estimates from retention indices for the compounds that have none. */
    final ParameterSource parameters(Method method) {
        return parameters().source(method, references().references());
    }

    /** An empty set of output files, which protects the files that the settings name and these further inputs. */
    final OutputSet output(Stream<Path> inputs) {
        return new OutputSet(
                Stream.concat(inputs, settings().files().values().stream()).toList());
    }
}
