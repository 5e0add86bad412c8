package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Thesis;
import org.isovol.model.Compound;
import org.isovol.model.Partition;
import org.isovol.model.Phase;
import org.isovol.model.SoluteParameters;
import org.isovol.model.Units;
import org.isovol.retention.FitOptions;
import org.isovol.retention.thermo.Calibration;
import org.isovol.retention.thermo.Thermodynamics;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A run judged by the thermodynamic model, and its project. */
class ThermoProjectTest {
    private static final int DODECANE = 6;
    private static final int ANILINE = 3;

    @TempDir
    private Path folder;

    /** The thesis's run, with its own Tchar and θchar for the one compound that the library lacks. */
    private static Project project() {
        Compound aniline = Compound.named("2,6-dimethylaniline");
        BiFunction<String, Partition.Characteristic, SoluteParameters> own = (phase, form) ->
                SoluteParameters.measured(aniline, new Phase(phase), Partition.of(form, 250), "mine.csv");
        Thermodynamics choice = new Thermodynamics(List.of(List.of(
                own.apply("Rtx-5", new Partition.Characteristic(Units.kelvin(140.9), 34.1, 90)),
                own.apply("Stabilwax", new Partition.Characteristic(Units.kelvin(186.9), 34.7, 80)))));
        return new Project(
                PeakLists.readPeaks(Thesis.file("gcxgc.csv")),
                Methods.read(Thesis.file("gcxgc.method.json")),
                FitOptions.DEFAULT.withThermodynamics(Optional.of(choice)),
                Optional.empty(),
                Thresholds.DEFAULT,
                Map.of());
    }

    private static Project renamed(Project project, int position, String name) {
        return project.deciding(
                List.of(position),
                decision -> new Decision(false, Optional.of(Compound.named(name)), Optional.empty(), ""));
    }

    @Test
    void namesAloneAreJudgedInBothDimensionsAndAWrongOneIsRejected() {
        Review review = Review.of(project());
        assertEquals(16, review.validation().count(Verdict.CONSISTENT));
        assertEquals(
                "elutes where it should in both dimensions, by thermodynamic parameters (mine.csv)",
                review.validation().judgements().get(ANILINE).reason());
        Review wrong = review.revised(renamed(review.project(), DODECANE, "2,4-dimethylaniline"));
        Judgement judgement = wrong.validation().judgements().get(DODECANE);
        assertEquals(Verdict.REJECTED, judgement.verdict());
        assertTrue(judgement.reason().contains("earlier in the second dimension"), judgement.reason());
        assertEquals(1, wrong.validation().count(Verdict.REJECTED));
        List<Judgement> others =
                wrong.alternatives(DODECANE, List.of(Compound.named("decanal"), Compound.named("dodecane")));
        assertEquals("dodecane", others.getFirst().peak().compound().name());
        assertEquals(Verdict.CONSISTENT, others.getFirst().verdict());
    }

    @Test
    void theCalibrationIsKeptUnlessAChangeBearsOnIt() {
        Project project = project();
        Calibration.Result fitted =
                Review.of(project).calibration().orElseThrow().result();
        // No calibration gives the stated method back, so this result is told from a new one.
        Calibration.Result stored = new Calibration.Result(project.method(), fitted.fits());
        assertNotEquals(fitted, stored);
        Review review = Review.restored(project, Optional.empty(), true, Optional.of(stored));
        Review stricter = review.revised(project.withThresholds(new Thresholds(2, 3)));
        assertEquals(stored, stricter.calibration().orElseThrow().result());
        Review fewer = review.revised(review.project().deciding(List.of(0), decision -> decision.excluding(true)));
        assertEquals(15, fewer.calibration().orElseThrow().peaks());
    }

    @Test
    void aMethodThatLacksSomethingLeavesThePeaksUncheckedWithTheReason() {
        Project whole = project();
        Review review = Review.of(new Project(
                whole.run(),
                whole.method().withColumns(List.of()),
                whole.options(),
                Optional.empty(),
                Thresholds.DEFAULT,
                Map.of()));
        assertEquals(16, review.validation().count(Verdict.UNCHECKED));
        assertTrue(review.validation().refusal().orElseThrow().contains("\"columns\""));
    }

    @Test
    void itsProjectOpensWithTheSameVerdictsAndWithoutTheParameterFile() {
        Review review = Review.of(renamed(project(), DODECANE, "2,4-dimethylaniline"));
        Path file = folder.resolve("run.isovol");
        new ProjectFile(review, new Sources(folder.resolve("gcxgc.csv"), "", Optional.empty(), 0)).write(file);
        Review reopened = ProjectFile.read(file).review();
        assertEquals(review.project().options(), reopened.project().options());
        Function<Review, List<String>> reasons = shown ->
                shown.validation().judgements().stream().map(Judgement::reason).toList();
        assertEquals(reasons.apply(review), reasons.apply(reopened));
    }

    @Test
    void theStoredSampleKeepsOpening() {
        Review review = ProjectFile.read(
                        Example.root().resolve("tests/org.isovol.io.test/formats/project-2-thermo.isovol"))
                .review();
        assertEquals(project().options(), review.project().options());
        assertEquals(
                Verdict.REJECTED, review.validation().judgements().get(DODECANE).verdict());
    }
}
