package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isovol.fixtures.Example;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.ColumnRole;
import org.isovol.io.peaks.TimeUnit;
import org.isovol.io.text.DecimalMark;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.retention.thermo.Calibration;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredChoicesTest {
    @TempDir
    private Path folder;

    private ProjectFile reread(ProjectFile content) {
        content.write(folder.resolve("run.isovol"));
        return ProjectFile.read(folder.resolve("run.isovol"));
    }

    @Test
    void howTheTableWasReadIsKeptAndSoIsThatThereWasNone() {
        Review review = Review.of(Project.of(new PeakList("run", List.of()), Method.UNKNOWN));
        ColumnMapping mapping = new ColumnMapping(
                Optional.of("Sheet 2"),
                Map.of(ColumnRole.NAME, "3", ColumnRole.AREA, ColumnMapping.NO_COLUMN),
                Optional.of(TimeUnit.MIN),
                Optional.of(TimeUnit.MS),
                Optional.of(DecimalMark.COMMA),
                Optional.of(StandardCharsets.ISO_8859_1),
                Optional.of("Juice 2"));
        for (Optional<ColumnMapping> read : List.of(Optional.of(mapping), Optional.<ColumnMapping>empty())) {
            Sources sources = new Sources(folder.resolve("run.xlsx"), "abc", Optional.empty(), 0, read);
            assertEquals(sources, reread(new ProjectFile(review, sources)).sources());
        }
    }

    @Test
    void aStoredCalibrationIsShownAndNotRepeated() throws IOException {
        ProjectFile old =
                ProjectFile.read(Example.root().resolve("tests/org.isovol.io.test/formats/project-2-thermo.isovol"));
        Calibration fitted = old.review().calibration().orElseThrow();
        Review stored = reread(old).review();
        assertEquals(old.review().validation().judgements(), stored.validation().judgements());
        assertEquals(fitted.corrections(), stored.calibration().orElseThrow().corrections());

        Path file = folder.resolve("run.isovol");
        Files.writeString(
                file, Files.readString(file).replaceFirst("(\"corrections\"\\s*:\\s*\\[\\s*)[^,]+", "$1 0.125"));
        Calibration edited = ProjectFile.read(file).review().calibration().orElseThrow();
        assertEquals(0.125, edited.result().fits().getFirst().corrections().getFirst());
    }
}
