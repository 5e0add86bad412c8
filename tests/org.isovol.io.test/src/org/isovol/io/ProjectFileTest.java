package org.isovol.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Runs;
import org.isovol.model.Ladder;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.retention.CurveForm;
import org.isovol.retention.FitException;
import org.isovol.retention.FitOptions;
import org.isovol.retention.IndexModel;
import org.isovol.retention.IndexModelFit;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Thresholds;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectFileTest {
    private static final Path FORMATS = Example.root().resolve("tests/org.isovol.io.test/formats");

    @TempDir
    private Path folder;

    private static Project decided(Project project) {
        return project.deciding(List.of(1), decision -> decision.ruling(Decision.Ruling.REJECTED, "Zu früh"))
                .deciding(
                        List.of(2),
                        decision -> decision.identifying(Optional.of(Runs.compound("Other", 1227, 870)))
                                .excluding(true));
    }

    @Test
    void reopensAsItWasWithOrWithoutAModelOfItsOwn() throws FitException {
        PeakList run = Example.SAFFRON.peaks();
        IndexModel other =
                IndexModelFit.fit(Example.FRANKINCENSE.peaks(), Example.FRANKINCENSE.method(), FitOptions.DEFAULT);
        Ladder ladder = new Ladder(List.of(
                new Ladder.Rung(1300, 1040, OptionalDouble.empty()),
                new Ladder.Rung(1400, 1208, OptionalDouble.empty())));
        for (Project project : List.of(
                new Project(
                        run,
                        Example.SAFFRON.method(),
                        new FitOptions(CurveForm.PUBLISHED, Optional.of(ladder)),
                        Optional.empty(),
                        new Thresholds(2, 5),
                        Map.of()),
                new Project(run, Method.UNKNOWN, FitOptions.DEFAULT, Optional.of(other), Thresholds.DEFAULT, Map.of()),
                Project.of(new PeakList("few", run.peaks().subList(0, 4)), Method.UNKNOWN))) {
            ProjectFile saved = new ProjectFile(
                    Review.of(decided(project)),
                    new Sources(folder.resolve("gone.csv"), "00", Optional.of(folder.resolve("tic.cdf")), 0.25));
            saved.write(folder.resolve("run.isovol"));
            ProjectFile opened = ProjectFile.read(folder.resolve("run.isovol"));
            assertEquals(saved.sources(), opened.sources());
            assertEquals(
                    saved.review().project().options(),
                    opened.review().project().options());
            assertEquals(
                    saved.review().project().decisions(),
                    opened.review().project().decisions());
            assertEquals(
                    saved.review().validation().judgements(),
                    opened.review().validation().judgements());
        }
    }

    @Test
    void findsASignalThatMovedWithIt() throws IOException {
        Path first = Files.createDirectory(folder.resolve("first"));
        Sources sources =
                new Sources(first.resolve("run.csv"), "00", Optional.of(Files.createFile(first.resolve("tic.cdf"))), 0);
        new ProjectFile(ProjectFile.read(FORMATS.resolve("project-1.isovol")).review(), sources)
                .write(first.resolve("run.isovol"));
        Path moved = Files.move(first, folder.resolve("moved"));
        assertEquals(
                Optional.of(moved.resolve("tic.cdf")),
                ProjectFile.read(moved.resolve("run.isovol")).sources().signal());
    }

    @Test
    void opensFormat1() {
        Review review = ProjectFile.read(FORMATS.resolve("project-1.isovol")).review();
        assertEquals(decided(Project.of(review.project().run(), Example.SAFFRON.method())), review.project());
        assertEquals(30, review.validation().judgements().size());
        assertEquals(Verdict.REJECTED, review.validation().judgements().get(1).verdict());
    }
}
