package org.isovol.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import org.isovol.io.Fingerprint;
import org.isovol.io.Sources;
import org.isovol.library.Names;
import org.isovol.model.Compound;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cleaned table of a project, whose source may be gone or changed, and the matrix of a study. */
class CleanedTableTest {
    private static final String TABLE = "Name,RT1 (min),Mine\nOctane,7,x\nLimonene,14,y\nLinalool,16,z\n";
    private static final String ADDED = ",Isovol verdict,Isovol probability,Isovol name\n";

    private Path source;
    private Path out;
    private Sources sources;
    private ValidationResult result;

    /** The run is too short to be judged, so the analyst's decisions are all that counts. */
    @BeforeEach
    void judge(@TempDir Path folder) throws IOException {
        source = Files.writeString(folder.resolve("run.txt"), TABLE);
        out = folder.resolve("out.csv");
        sources = new Sources(source, Fingerprint.sha256(source), Optional.empty(), 0);
        SettingValues settings = SettingValues.DEFAULTS.with(Settings.PREDICTIONS, false);
        Review review =
                ValidationRequest.of(source).withSettings(settings).call().review();
        result = ValidationResult.of(review, ReferenceData.read(settings), Set.of());
    }

    private Project decided() {
        Project project = result.review().project();
        return Projects.withPeaks(
                project,
                project.run(),
                Map.of(
                        0, Decision.NONE.ruling(Decision.Ruling.ACCEPTED, ""),
                        1, Decision.NONE.ruling(Decision.Ruling.REJECTED, ""),
                        2, Decision.NONE.identifying(Optional.of(Compound.named("Nonanal")))));
    }

    @Test
    void decisionsCountBeforeTheyAreRefitted() throws IOException {
        CleanedTable table = result.from(sources).cleaned(decided());
        assertEquals("run-cleaned.txt", table.fileName());
        assertEquals(List.of(), table.withoutDropped().write(out));
        assertEquals(
                "Name,RT1 (min),Mine" + ADDED + "Octane,7,x,unchecked,1,Octane\nLinalool,16,z,unchecked,,Nonanal\n",
                Files.readString(out));
    }

    @Test
    void aSourceThatWasRenamedStillServes() throws IOException {
        Path moved = Files.move(source, source.resolveSibling("other.csv"));
        assertEquals(
                List.of(),
                result.from(new Sources(moved, sources.peaksSha256(), Optional.empty(), 0))
                        .cleaned()
                        .write(out));
    }

    private void assertPlain(String cause, ValidationResult judged) throws IOException {
        String notes = String.join(" ", judged.cleaned(decided()).write(out));
        assertTrue(cause.isEmpty() ? notes.isEmpty() : notes.contains(cause), notes);
        assertEquals(
                "Name,CAS,RT1 (s),RT2 (s),Area" + ADDED + "Octane,,420,,,unchecked,1,Octane\n"
                        + "Limonene,,840,,,unchecked,0,\nLinalool,,960,,,unchecked,,Nonanal\n",
                Files.readString(out));
    }

    @Test
    void withoutItsSourceTheTableIsPlain() throws IOException {
        assertPlain("", result);
        Files.writeString(source, TABLE.replace("Octane", "Nonane"));
        assertPlain("has changed since it was judged", result.from(sources));
        Files.delete(source);
        assertPlain("is no longer there", result.from(sources));
    }

    private static CompoundMatrix.NamedPeak peak(String name, String cas, double area, double probability) {
        return new CompoundMatrix.NamedPeak(name, Names.cas(cas), name.length(), area, probability, probability > 0.8);
    }

    @Test
    void synonymsShareARowSlicesAddUpAndOfRivalsTheLikeliestCounts() {
        SequencedMap<String, List<CompoundMatrix.NamedPeak>> runs = new LinkedHashMap<>();
        runs.put(
                "=a",
                List.of(
                        peak("Eucalyptol", "470-82-6", 1, 0.9),
                        peak("Eucalyptol", "470-82-6", 2, 0.9),
                        peak("Eucalyptol", "", 40, 0.3),
                        peak("Glycine, 2TMS", "56-40-6", 5, 0.9)));
        runs.put(
                "b",
                List.of(
                        peak("1,8-Cineole", "470-82-6", 7, 0.6),
                        peak("1,8-Cineole", "470-82-6", 9, 0.3),
                        peak("Glycine, 3TMS", "56-40-6", 6, 0.9)));
        assertEquals(
                "Name,'=a,b\nEucalyptol,3,7\n\"Glycine, 2TMS\",5,\n\"Glycine, 3TMS\",,6\n",
                new String(CompoundMatrix.content(out, runs), StandardCharsets.UTF_8));
    }
}
