package org.isovol.chemclipse.internal.process;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.model.BadInputException;

/**
 * The settings of "Validate all". The host makes its form from the annotations, and stores the values in process
 * methods under these names, which therefore must never change.
 */
public final class StepSettings {

    @JsonProperty(value = "Method file (optional)", defaultValue = "")
    @JsonPropertyDescription(
            "An Isovol method. Without one: the method that the chromatogram was last validated by, else"
                    + " NAME.method.json beside it.")
    private File methodFile;

    @JsonProperty(value = "Modulation period in s (0: as stated)", defaultValue = "0")
    @JsonPropertyDescription("In place of the period in the chromatogram's header or in the method.")
    private double period;

    @JsonProperty(value = "Saved model (optional)", defaultValue = "")
    @JsonPropertyDescription("Judges by the model of another run of the same method, instead of fitting one.")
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

    Optional<Path> methodFile() {
        return path(methodFile);
    }

    OptionalDouble period() {
        return period == 0 ? OptionalDouble.empty() : OptionalDouble.of(period);
    }

    Optional<Path> modelFile() {
        return path(modelFile);
    }

    boolean writes() {
        return write;
    }

    boolean reports() {
        return report;
    }

    /** The host stores an emptied field as its working folder. */
    private static Optional<Path> path(File file) {
        try {
            return Optional.ofNullable(file)
                    .filter(named -> !named.getPath().isBlank()
                            && !named.getAbsoluteFile().equals(new File("").getAbsoluteFile()))
                    .map(File::toPath);
        } catch (InvalidPathException e) {
            throw new BadInputException("this step's settings name a file in a way that this system cannot use", e);
        }
    }
}
