package org.isovol.chemclipse.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.chemclipse.model.identifier.ILibraryInformation;
import org.isovol.chemclipse.internal.adapter.HostEdit;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakePeak;
import org.isovol.doubles.FakeScan;
import org.isovol.doubles.FakeTarget;
import org.isovol.doubles.SimulatedRun;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Reviews;
import org.isovol.fixtures.Runs;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

class WriteBackTest {

    private static final Method METHOD = Example.SAFFRON.method();

    private final Hosted hosted = new Hosted(SimulatedRun.modulated(Hosted.FILE));
    private final FakeChromatogram fake = hosted.fake();
    private final FakePeak misnamed = SimulatedRun.highest(fake, SimulatedRun.MISNAMED);
    private final int position = hosted.position(METHOD, misnamed);

    private Review deciding(UnaryOperator<Decision> change) {
        return Review.of(hosted.project(METHOD).deciding(List.of(position), change));
    }

    private Optional<Compound> rightHit() {
        return hosted.placed(METHOD).run().peaks().get(position).hits().stream()
                .map(Hit::compound)
                .filter(hit -> hit.name().equals(SimulatedRun.rightName()))
                .findAny();
    }

    @Test
    void marksEverySliceAndTheHeaderAndTheHistory() {
        misnamed.best().getLibraryInformation().setComments("from {the} library");
        assertTrue(hosted.write(deciding(UnaryOperator.identity())));

        for (FakePeak slice : SimulatedRun.slices(fake, SimulatedRun.TRUTH.get(SimulatedRun.MISNAMED))) {
            assertEquals(List.of("Isovol: rejected"), slice.getClassifiers());
        }
        assertTrue(misnamed.best()
                .getLibraryInformation()
                .getComments()
                .matches("from \\{the} library \\{Isovol verdict at [\\d.]+ min: Rejected, score .*}"));
        assertFalse(misnamed.best().isVerified());
        assertEquals(METHOD, hosted.setup().method());
        assertEquals(1, fake.getModCount());
        assertTrue(fake.getEditHistory().getFirst().description().matches("Isovol: \\d+ consistent, .*"));
    }

    @Test
    void theProbabilityAndBetterNameReplaceAMarkThatLacksThem() {
        String before = fake.content();
        Review review = deciding(UnaryOperator.identity());
        hosted.write(review);
        ILibraryInformation information = misnamed.best().getLibraryInformation();
        information.setComments(information.getComments().replaceFirst("min: .*", "min: Rejected, score 9.0, as A.}"));

        hosted.write(Reviews.withBetterName(review, position, Compound.named("Other {1}")));
        assertTrue(
                information
                        .getComments()
                        .matches("\\{Isovol verdict at [\\d.]+ min: Rejected, score [\\d.]+, probability 2%,"
                                + "[^{]* Evidence -1.7. Better name: Other \\(1\\).}"),
                information.getComments());
        hosted.remove();
        assertEquals(before, fake.content());
    }

    @Test
    void aChosenHitIsFoundByItsNameAsWrittenAndNotAsShown() {
        misnamed.identified(".alpha.-Pinene", 60);
        int targets = misnamed.getTargets().size();
        hosted.write(deciding(decision -> decision.identifying(Optional.of(Compound.named(".alpha.-Pinene")))));
        assertTrue(misnamed.target(".alpha.-Pinene").isVerified());
        assertEquals(targets, misnamed.getTargets().size());
    }

    @Test
    void writingAgainChangesNothingAndRemovingLeavesAllAsItWas() {
        misnamed.addClassifier("Isovol: ask the supplier");
        misnamed.best().setVerified(true);
        misnamed.best().getLibraryInformation().setComments("checked $1 \\ ");
        String before = fake.content();
        PeakList run = hosted.placed(METHOD).run();

        hosted.write(deciding(decision -> decision.identifying(rightHit())
                .ruling(Decision.Ruling.ACCEPTED, "see {spectrum}\nof the standard")
                .excluding(true)));
        String written = fake.content();
        assertEquals(
                SimulatedRun.rightName(),
                misnamed.best().getLibraryInformation().getName());
        assertEquals(run, hosted.placed(METHOD).run());
        assertEquals(
                Map.of(
                        position,
                        new Decision(
                                true,
                                rightHit(),
                                Optional.of(Decision.Ruling.ACCEPTED),
                                "see (spectrum) of the standard")),
                hosted.placed(METHOD).written());

        assertFalse(hosted.write(Review.of(hosted.project(METHOD))));
        assertEquals(written, fake.content());
        assertEquals(1, fake.getEditHistory().size());

        assertTrue(hosted.remove());
        assertEquals(before, fake.content());
        assertFalse(hosted.remove());
    }

    @Test
    void aNameFromElsewhereBecomesATargetThatGoesWithTheDecision() {
        String before = fake.content();
        Compound typed = Runs.compound("My standard", 1490, 1010);
        hosted.write(deciding(decision -> decision.identifying(Optional.of(typed))));

        assertEquals("My standard", misnamed.best().getLibraryInformation().getName());
        assertEquals(
                1010,
                hosted.placed(METHOD)
                        .written()
                        .get(position)
                        .identity()
                        .flatMap(Compound::index2)
                        .orElseThrow()
                        .value());
        assertFalse(hosted.write(Review.of(hosted.project(METHOD))));
        assertEquals(4, misnamed.getTargets().size());

        hosted.write(deciding(decision -> Decision.NONE));
        assertEquals(3, misnamed.getTargets().size());
        assertEquals(List.of("Isovol: rejected"), misnamed.getClassifiers());
        hosted.remove();
        assertEquals(before, fake.content());
    }

    @Test
    void whatTheAnalystVerifiesInTheHostAfterwardsStands() {
        hosted.write(deciding(decision -> decision.identifying(rightHit())));
        SimulatedRun.slices(fake, SimulatedRun.TRUTH.get(SimulatedRun.MISNAMED))
                .forEach(slice -> slice.target(SimulatedRun.wrongName()).setVerified(true));

        assertEquals(Map.of(), hosted.placed(METHOD).written());
        hosted.write(Review.of(hosted.project(METHOD)));
        assertTrue(misnamed.target(SimulatedRun.wrongName()).isVerified());
        assertFalse(misnamed.target(SimulatedRun.rightName()).isVerified());
    }

    @Test
    void aChoiceAmongEqualMatchesDoesNotHideWhichWasTheBest() {
        FakePeak tied = FakePeak.at(2300.5, 9000)
                .identified("A", 90)
                .identified("B", 90)
                .identified("C", 90);
        ((FakeTarget) tied.target("C")).setReverseMatch(95);
        fake.getPeaks().add(tied);
        PeakList run = hosted.placed(METHOD).run();
        int last = hosted.position(METHOD, tied);
        assertEquals("C", run.peaks().get(last).compound().name());

        hosted.write(Review.of(hosted.project(METHOD)
                .deciding(List.of(last), decision -> decision.identifying(Optional.of(Compound.named("A"))))));

        assertEquals("A", tied.best().getLibraryInformation().getName());
        assertEquals(run, hosted.placed(METHOD).run());
        assertEquals(Set.of(last), hosted.placed(METHOD).written().keySet());
    }

    @Test
    void aWriteThatFailsHalfWayLeavesTheChromatogramMarkedAsUnsaved() {
        fake.getPeaks()
                .add(
                        new FakePeak(new FakeScan(2_300_500, 9000, 0, 0), 60) {
                            @Override
                            public void addClassifier(String classifier) {
                                throw new IllegalStateException("locked");
                            }
                        }.identified("Locked", 95));
        Review review = Review.of(hosted.project(METHOD));
        assertThrows(BadInputException.class, () -> hosted.write(review));
        assertEquals(1, fake.getModCount());
    }

    @Test
    void marksAreWorkedOutWithoutAChangeAndKeepACommentThatIsTypedMeanwhile() {
        Review review = deciding(UnaryOperator.identity());
        Supplier<HostEdit> marks = () -> MarkWriter.all(
                hosted.chromatogram(), hosted.snapshot(), hosted.placed(METHOD), review, Optional.empty());
        String before = fake.content();
        HostEdit edit = marks.get();
        assertEquals(before, fake.content());
        assertEquals(0, fake.getModCount());

        misnamed.best().getLibraryInformation().setComments("Smells of hay");
        assertTrue(edit.apply());
        assertTrue(misnamed.best().getLibraryInformation().getComments().startsWith("Smells of hay {Isovol verdict"));
        assertFalse(marks.get().apply());
    }

    @Test
    void anInterruptEndsTheWorkingOutOfMarks() {
        Review review = deciding(UnaryOperator.identity());
        Snapshot snapshot = hosted.snapshot();
        LocatedPeakList placed = hosted.placed(METHOD);
        Thread.currentThread().interrupt();
        try {
            assertThrows(
                    CancellationException.class,
                    () -> MarkWriter.all(hosted.chromatogram(), snapshot, placed, review, Optional.empty()));
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void peaksThatShareALibraryEntryKeepTheirOwnRemarks() {
        FakePeak other = FakePeak.at(2300.5, 9000).identified(misnamed.best().getLibraryInformation(), 95);
        fake.getPeaks().add(other);
        String before = fake.content();
        hosted.write(deciding(decision -> decision.ruling(Decision.Ruling.REJECTED, "only this one")));

        assertEquals(Set.of(position), hosted.placed(METHOD).written().keySet());
        assertFalse(hosted.write(Review.of(hosted.project(METHOD))));
        hosted.remove();
        assertEquals(before, fake.content());
    }

    @Test
    void readsMarksOfFormatOneAndRefusesLaterOnes() throws IOException {
        Properties sample = new Properties();
        sample.load(new StringReader(Files.readString(
                Example.root().resolve("tests/org.isovol.chemclipse.test/formats/marks-1.properties"))));
        FakeChromatogram old = new FakeChromatogram(Hosted.FILE);
        FakePeak peak = FakePeak.at(740.5, 1000).identified("First", 92).identified("Second", 88);
        old.getPeaks().add(peak);
        Stream.of("Marks", "Method")
                .forEach(key -> old.putHeaderData("Isovol " + key, sample.getProperty("header." + key)));
        Stream.of(sample.getProperty("classifiers").split(";")).forEach(peak::addClassifier);
        Stream.of("First", "Second")
                .forEach(name ->
                        peak.target(name).getLibraryInformation().setComments(sample.getProperty("comment." + name)));
        peak.target("Second").setVerified(true);

        Hosted reopened = new Hosted(old);
        Decision decision = reopened.placed(reopened.setup().method()).written().get(0);
        assertEquals(OptionalDouble.of(6), reopened.setup().method().modulationPeriod());
        assertEquals("accepted, renamed, not in fit", decision.summary());
        assertEquals("coelutes", decision.note());
        assertEquals(
                1138,
                decision.identity().flatMap(Compound::index1).orElseThrow().value());

        old.putHeaderData("Isovol Marks", "format 2");
        assertTrue(assertThrows(BadInputException.class, reopened::remove)
                .getMessage()
                .contains("from a newer Isovol"));
        old.putHeaderData("Isovol Marks", "format 1");
        reopened.remove();
        assertEquals("{}\n740500 [] [First 92.0 verified by Search [mine], Second 88.0 by Search []]", old.content());
    }
}
