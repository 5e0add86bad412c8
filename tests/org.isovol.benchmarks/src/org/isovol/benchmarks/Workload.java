package org.isovol.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.Misnaming;
import org.isovol.fixtures.Runs;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.io.Methods;
import org.isovol.model.Hit;
import org.isovol.model.Peak;
import org.isovol.validation.Project;

/** The runs that are timed. */
public final class Workload {
    private static final int HITS = 10;

    private Workload() {}

    /** A simulated run under two ramps in which peaks wrap, with a tenth of the names 50 to 200 index units off. */
    public static Project project(int peaks, long seed) {
        SyntheticRun run = SyntheticRun.of(SyntheticRun.Program.TWO_RAMPS, 4, peaks, seed);
        List<Integer> all = IntStream.range(0, peaks).boxed().toList();
        return Project.of(
                Misnaming.NEIGHBOUR.plant(run.measured(), all, 0.1, seed).list(), run.method());
    }

    /** The same, with nine more hits for each peak. */
    static Project withHits(int peaks) {
        Project project = project(peaks, 1);
        List<Peak> all = project.run().peaks();
        SplittableRandom random = new SplittableRandom(1);
        return Project.of(
                Runs.map(
                        project.run(),
                        peak -> peak.withHits(
                                new Hit(peak.compound(), OptionalDouble.of(0.9)),
                                random.ints(HITS - 1, 0, peaks)
                                        .mapToObj(i -> new Hit(all.get(i).compound(), OptionalDouble.of(0.8)))
                                        .toList())),
                project.method());
    }

    /** Writes a run and its method as files, and returns the peak list. */
    public static Path export(Project project, Path folder, String name) throws IOException {
        Files.write(folder.resolve(name + ".method.json"), Methods.json(project.method()));
        return Files.writeString(folder.resolve(name + ".csv"), Runs.csv(project.run()));
    }

    /** An empty folder that the next build removes. */
    public static Path folder() throws IOException {
        return Files.createTempDirectory(Example.root().resolve("tests/org.isovol.benchmarks/target"), "work");
    }
}
