package org.isovol.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isovol.core.ReferenceData;
import org.isovol.core.SettingValues;
import org.isovol.fixtures.Example;
import org.isovol.fixtures.NamedExport;
import org.isovol.fixtures.Standards;
import org.isovol.io.Table;
import org.isovol.io.text.Field;
import org.isovol.library.References;
import org.isovol.model.Numbers;

/**
 * The whole {@code validate} command on exports that bring names, from a cold start. Processor time is given in units
 * of that of {@code java One.java} for a program of one line, so that machines can be compared.
 */
final class ExportBenchmark {
    private static final int RUNS = 3;
    private static final int STUDY_RUNS = 200;

    /** The peaks of a run in the study, about as many as the real exports have. */
    private static final int STUDY_PEAKS = 400;

    private static final References REFERENCES =
            ReferenceData.read(SettingValues.DEFAULTS).references();

    private final Figures figures;
    private final Path folder = Workload.folder();
    private final Path isovol = Example.root().resolve("isovol");
    private final double unit;

    ExportBenchmark(Figures figures) throws IOException, InterruptedException {
        this.figures = figures;
        Path program = Files.writeString(
                folder.resolve("One.java"),
                "class One { public static void main(String[] words) { System.out.println(1); } }");
        unit = ProcessCost.median(RUNS, "", Path.of(System.getProperty("java.home"), "bin", "java"), program)
                .seconds();
        Figures.print("the unit: java One.java", unit, "s", "");
    }

    /** With the start script of the last release as the baseline. */
    void singleRuns(Path released) throws IOException, InterruptedException {
        if (Standards.hasOutside()) {
            Path jaligner = Standards.OUTSIDE.resolve("jaligner/00_STD_mix_100pg_Original.csv");
            figures.atMost("jaligner", compared("jaligner", jaligner, released).seconds() / unit, "units", 3);
            compared("maltcms", Standards.OUTSIDE.resolve("maltcms/chromatof_mut_t1_a.csv"), released);
            compared("published names", ofPublishedNames(), released);
        }
        ProcessCost usual = compared("2,500 names", export(folder, 2500, 1), released);
        figures.atMost("2,500 names", usual.seconds() / unit, "units", 8);
        ProcessCost large = validate("25,000 names in 1 GB", isovol, export(folder, 25_000, 1), 1);
        figures.atMost("ten times the names: time", large.seconds() / usual.seconds(), "times", Figures.MOST_GROWTH);
        figures.atMost(
                "ten times the names: memory", large.megabytes() / usual.megabytes(), "times", Figures.MOST_GROWTH);
    }

    void study() throws IOException, InterruptedException {
        Path runs = Files.createDirectory(folder.resolve("study"));
        for (int run = 0; run < STUDY_RUNS; run++) {
            export(runs, STUDY_PEAKS, run);
        }
        double single = validate("one run", isovol, export(folder, STUDY_PEAKS, 0), RUNS)
                .seconds();
        double all = validate("a study of 200", isovol, runs, 1).seconds();
        figures.atLeast("a run in the study is faster", single * STUDY_RUNS / all, "times", 3);
    }

    static Path export(Path into, int peaks, int seed) throws IOException {
        return Files.writeString(
                into.resolve(peaks + "-" + seed + ".csv"), NamedExport.of(peaks, seed, REFERENCES::complete));
    }

    /** Names as people write them, of which some can be read only after many tries, and some not at all. */
    private Path ofPublishedNames() throws IOException {
        List<String> names = Stream.of(
                        "veenaas/standards.csv", "cargla/drugs.csv", "massbank/massbank_gc_ri.csv", "fiehn/binbase.csv")
                .flatMap(file -> Table.read(Standards.OUTSIDE.resolve(file), List.of(Field.NAME))
                        .map(row -> row.text(Field.NAME).orElse(""))
                        .stream())
                .distinct()
                .toList();
        Figures.print("published names", names.size(), "", "");
        return Files.writeString(folder.resolve("published.csv"), NamedExport.of(names, 1, REFERENCES::complete));
    }

    private ProcessCost compared(String name, Path table, Path released) throws IOException, InterruptedException {
        validate("baseline: " + name + ", last release", released, table, 1);
        return validate(name, isovol, table, RUNS);
    }

    private ProcessCost validate(String name, Path script, Path table, int runs)
            throws IOException, InterruptedException {
        ProcessCost cost =
                ProcessCost.median(runs, "-Xmx1g", script, "validate", table, "--out", folder.resolve("out"));
        Figures.print(
                name,
                cost.seconds(),
                "s",
                Numbers.fixed(cost.seconds() / unit, 1) + " units, " + Numbers.fixed(cost.megabytes(), 0) + " MB");
        return cost;
    }
}
