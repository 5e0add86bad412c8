package org.isovol.core;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isovol.io.Methods;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.validation.Project;

/** The run that a request is about: a peak table, or a project that is at hand. */
sealed interface RunInput {
    /** The run as a project under the settings, without reference values yet. */
    Loaded load(SharedInputs inputs, UnaryOperator<Project> change);

    /**
     * A run that has been read.
     *
     * @param file the peak table, if the run is from one
     * @param settings those that repeat this very run: with the method file that was found and the sheet that was read
     */
    record Loaded(Project project, Optional<Path> file, SettingValues settings) {
        /** Names the run in an error message. */
        String place() {
            return file.map(Path::toString).orElse(project.run().name());
        }

        /** Every input file by its role. */
        Map<String, Path> files() {
            Map<String, Path> files = new LinkedHashMap<>();
            file.ifPresent(table -> files.put("Peak list", table));
            files.putAll(settings.files());
            return files;
        }

        /** The command line that repeats the validation of a peak table. */
        Optional<String> command() {
            return file.map(table -> Stream.concat(
                            Stream.of(String.valueOf(table.getFileName())), settings.options().stream())
                    .map(word -> word.matches("[\\w.-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                    .collect(Collectors.joining(" ", "isovol validate ", " --out report")));
        }
    }

    /** A peak table. If the table has not been opened yet, the file must hold only one run. */
    record FromTable(Path file, Optional<RunTable> opened) implements RunInput {
        @Override
        public Loaded load(SharedInputs inputs, UnaryOperator<Project> change) {
            SettingValues settings = inputs.settings();
            settings.requireCompatible();
            RunTable table = opened.orElseGet(() -> Faults.in(file, () -> RunTable.single(file, settings.mapping())));
            Optional<Path> named = settings.given(Settings.METHOD);
            Optional<Path> beside = named.isPresent() ? Optional.empty() : Methods.beside(file);
            // The method comes before the peaks, since it decides the unit of second times that state none.
            Project empty = inputs.applyMethod(Project.of(
                    new PeakList(table.name(), List.of()),
                    beside.map(Methods::read).orElse(Method.UNKNOWN)));
            PeakList run = Faults.in(file, () -> table.read(empty.assumedMethod()::isHeartCut));
            Project project = inputs.applyFitOptions(Projects.withPeaks(empty, run, Map.of()), file.toString());
            return new Loaded(
                    reread(project, change.apply(project), PeakSource.of(table)),
                    Optional.of(file),
                    settings.withOptional(Settings.METHOD, named.or(() -> beside))
                            .withOptional(Settings.SHEET, table.sheet().name())
                            .withOptional(Settings.SAMPLE, table.sample()));
        }
    }

    /** A project, whose peaks the source gives anew if the method changes. */
    record FromProject(Project project, PeakSource source) implements RunInput {
        @Override
        public Loaded load(SharedInputs inputs, UnaryOperator<Project> change) {
            Project changed = change.apply(inputs.applyFitOptions(
                    inputs.applyMethod(project), project.run().name()));
            return new Loaded(reread(project, changed, source), Optional.empty(), inputs.settings());
        }
    }

    private static Project reread(Project before, Project changed, PeakSource source) {
        Method readUnder = before.assumedMethod();
        Method wanted = changed.assumedMethod();
        return wanted.equals(readUnder) ? changed : source.reread(changed, readUnder, wanted);
    }
}
