package org.isovol.chemclipse.internal.process;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.isovol.core.SettingValues;
import org.isovol.core.Settings;
import org.isovol.model.BadInputException;

/**
 * The settings of "Validate all". The host makes its form from the annotations, and stores the values in process
 * methods under these names, which therefore must never change.
 */
public final class StepSettings {

    @JsonProperty(value = Settings.METHOD_LABEL + " (optional)", defaultValue = "")
    @JsonPropertyDescription(
            Settings.METHOD_HELP + " The method that the chromatogram was last validated by goes ahead of that.")
    private File methodFile;

    @JsonProperty(value = Settings.PERIOD_LABEL + " in s (0: as stated)", defaultValue = "0")
    @JsonPropertyDescription(Settings.PERIOD_HELP)
    private double period;

    @JsonProperty(value = Settings.SAVED_MODEL_LABEL + " (optional)", defaultValue = "")
    @JsonPropertyDescription(Settings.SAVED_MODEL_HELP)
    private File modelFile;

    @JsonProperty(value = "Write verdicts to the peaks", defaultValue = "true")
    @JsonPropertyDescription("A classifier and a comment on each identified peak. They replace Isovol's earlier marks.")
    private boolean write = true;

    @JsonProperty(value = "Write a report beside the chromatogram", defaultValue = "false")
    @JsonPropertyDescription("report.html and verdicts.csv, in a folder NAME-isovol.")
    private boolean report;

    public StepSettings() {}

    StepSettings(File method, double period, File model, boolean write, boolean report) {
        methodFile = method;
        this.period = period;
        modelFile = model;
        this.write = write;
        this.report = report;
    }

    SettingValues values() {
        return SettingValues.DEFAULTS
                .withOptional(Settings.METHOD, path(methodFile))
                .withOptional(Settings.PERIOD, Optional.of(period).filter(seconds -> seconds != 0))
                .withOptional(Settings.SAVED_MODEL, path(modelFile));
    }

    boolean writes() {
        return write;
    }

    boolean reports() {
        return report;
    }

    /** Empty for a blank field, which the host stores as the path of its working folder. */
    private static Optional<Path> path(File file) {
        try {
            return Optional.ofNullable(file)
                    .filter(named -> !named.getPath().isBlank()
                            && !named.getAbsoluteFile().equals(new File("").getAbsoluteFile()))
                    .map(File::toPath);
        } catch (InvalidPathException e) {
            throw new BadInputException(ProcessMessages.StepSettings_stepsSettingsName, e);
        }
    }
}
