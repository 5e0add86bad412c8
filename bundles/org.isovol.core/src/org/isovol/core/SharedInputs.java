package org.isovol.core;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isovol.io.Fingerprint;
import org.isovol.io.Ladders;
import org.isovol.io.Methods;
import org.isovol.io.Models;
import org.isovol.io.ParameterFiles;
import org.isovol.library.ParameterLibrary;
import org.isovol.model.Faults;
import org.isovol.model.Method;
import org.isovol.model.cache.Lazy;
import org.isovol.report.Provenance;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.thermo.ThermoModel;
import org.isovol.retention.thermo.Thermodynamics;
import org.isovol.validation.Project;

/** The settings of a request and the files that they name, each read once however many runs use it. */
final class SharedInputs {
    private final SettingValues settings;
    private final Optional<ReferenceData> givenReferences;
    private final Lazy<ReferenceData> references;
    private final Lazy<Optional<Method>> method;
    private final Lazy<Optional<IndexModel>> savedModel;
    private final Lazy<ParameterLibrary> parameters;
    private final Map<FileState, String> fingerprints = new ConcurrentHashMap<>();

    SharedInputs(SettingValues settings, Optional<ReferenceData> givenReferences) {
        this.settings = settings;
        this.givenReferences = givenReferences;
        references = new Lazy<>(() -> givenReferences.orElseGet(() -> ReferenceData.read(settings)));
        method = new Lazy<>(() -> settings.given(Settings.METHOD).map(Methods::read));
        savedModel = new Lazy<>(() -> settings.given(Settings.SAVED_MODEL).map(Models::read));
        parameters = new Lazy<>(() -> ReferenceData.readParameters(settings));
    }

    SharedInputs with(SettingValues others) {
        return new SharedInputs(others, givenReferences);
    }

    SettingValues settings() {
        return settings;
    }

    ReferenceData references() {
        return references.get();
    }

    /** Reads every file but the ladder, whose reading depends on the run. Returns warnings on the parameters. */
    List<String> readAll() {
        settings.requireCompatible();
        savedModel.get();
        method.get();
        references.get();
        return settings.get(Settings.THERMODYNAMIC) ? ParameterFiles.notes(parameters.get()) : List.of();
    }

    /** A project with the method, the period, the saved model and the thresholds of the settings, where given. */
    Project applyMethod(Project project) {
        settings.requireCompatible();
        Method stated = method.get().orElse(project.method());
        Project changed = Projects.withMethod(
                project,
                settings.given(Settings.PERIOD)
                        .map(stated::withModulationPeriod)
                        .orElse(stated));
        boolean scores = settings.given(Settings.DOUBTFUL)
                .or(() -> settings.given(Settings.REJECTED))
                .isPresent();
        changed = changed.withThresholds((scores ? settings.thresholds() : project.thresholds())
                .withCertainty(settings.given(Settings.CERTAINTY)
                        .orElse(project.thresholds().certainty())));
        return savedModel.get().isPresent()
                ? Projects.withSavedModel(changed, savedModel.get().orElseThrow())
                : changed;
    }

    /**
     * A project with the ladder, the curve and the kind of model of the settings, where given. It needs its peaks.
     *
     * @param place names the run in an error message
     */
    Project applyFitOptions(Project project, String place) {
        FitOptions options = project.options();
        options = settings.given(Settings.CURVE).map(options::withCurve).orElse(options);
        options = settings.given(Settings.LADDER)
                .map(file -> Ladders.read(file, project.run(), project.method()))
                .map(options::withLadder)
                .orElse(options);
        if (settings.get(Settings.THERMODYNAMIC)) {
            options = options.withThermodynamics(Faults.in(place, () -> {
                ThermoModel.check(project.method());
                return Optional.of(new Thermodynamics(parameters.get().files()));
            }));
        }
        return options.equals(project.options()) ? project : Projects.withFit(project, options);
    }

    /** Those of these files that exist and are no folders, each with its role and its SHA-256. */
    List<Provenance.Input> cite(Map<String, Path> files) {
        return files.entrySet().stream()
                .filter(file -> Files.exists(file.getValue()) && !Files.isDirectory(file.getValue()))
                .map(file -> new Provenance.Input(
                        file.getKey(), String.valueOf(file.getValue().getFileName()), fingerprint(file.getValue())))
                .toList();
    }

    /** A file's SHA-256, found once for all the runs that it holds or serves. */
    String fingerprint(Path file) {
        return fingerprints.computeIfAbsent(FileState.of(file), unknown -> Fingerprint.sha256(file));
    }
}
