package org.isovol.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isovol.cli.ValidateBenchmark;
import org.isovol.model.Numbers;
import org.isovol.report.plane.ContourBenchmark;
import org.isovol.retention.thermo.ThermoBenchmark;
import org.isovol.structure.internal.names.DictionaryBenchmark;
import org.openjdk.jmh.runner.RunnerException;

/** Runs a group of benchmarks, and prints each figure with its baseline and its target. */
public final class Benchmarks {
    private final Figures figures = new Figures();

    private Benchmarks() {}

    /** The arguments are the group, and a file for JMH's own output. */
    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        Benchmarks benchmarks = new Benchmarks();
        benchmarks.run(arguments[0], Path.of(arguments[1]));
        System.exit(benchmarks.figures.allMet() ? 0 : 1);
    }

    private void run(String name, Path log) throws RunnerException, IOException, InterruptedException {
        System.out.println(name + ":");
        switch (name) {
            case "export" -> new ExportBenchmark(figures).singleRuns(Path.of(System.getProperty("isovol.released")));
            case "study" -> new ExportBenchmark(figures).study();
            case "refit" -> RefitBenchmark.run(figures);
            case "fit" -> fit(new Group(FitBenchmark.class, log));
            case "click" -> click(new Group(ClickBenchmark.class, log));
            case "contour" -> contour(new Group(ContourBenchmark.class, log));
            case "validate" -> growth(new Group(ValidateBenchmark.class, log), "validate");
            case "command" -> command(new Group(CommandBenchmark.class, log));
            case "thermo" -> thermo(new Group(ThermoBenchmark.class, log));
            case "library" -> library(new Group(LibraryBenchmark.class, log));
            case "detect" -> detect(new Group(DetectBenchmark.class, log));
            case "dictionary" ->
                figures.atMost(
                        "the first answer", new Group(DictionaryBenchmark.class, log).seconds("first"), "s", 0.2);
            default -> throw new IllegalArgumentException("there is no group " + name);
        }
    }

    private void fit(Group group) {
        figures.atMost("fit and verdicts for 2,000 peaks", group.seconds("judge2000"), "s", 1);
        figures.faster(
                "a new fit for each peak, on all cores",
                FitBenchmark.SAMPLING * group.seconds("refit"),
                group.seconds("judge2000"),
                50);
        figures.atLeast("verdicts that are the same", group.figure("refit"), "%", 99);
        growth(group, "judge");
    }

    private void click(Group group) {
        figures.atMost("ranking ten hits, 99th percentile", 1e3 * group.seconds("rank", 99), "ms", 50);
        figures.atMost("the first click, slowest of three", 1e3 * group.seconds("first", 100), "ms", 50);
        Figures.print("baseline: with a new fit", 1e3 * group.seconds("refit"), "ms", "");
    }

    private void contour(Group group) {
        Figures.print("2,000 peaks on 1,000,000 points", 1e3 * group.seconds("draw"), "ms", "");
        figures.faster("every Gaussian everywhere", group.seconds("everywhere"), group.seconds("draw"), 100);
        Figures.print("largest difference, of the highest point", group.figure("everywhere"), "%", "");
        figures.atMost(
                "ten times the peaks: time",
                group.seconds("drawMore") / group.seconds("draw"),
                "times",
                Figures.MOST_GROWTH);
        figures.atMost(
                "ten times the peaks: memory",
                group.bytes("drawMore") / group.bytes("draw"),
                "times",
                Figures.MOST_GROWTH);
    }

    private void detect(Group group) {
        figures.atMost("folding 500,000 scans, with their period", group.seconds("fold500000"), "s", 1);
        figures.atMost("detecting their peaks in 2 GB", group.seconds("detect500000"), "s", 20);
        for (String work : List.of("fold", "detect")) {
            String label = work + ", ten times the scans: ";
            figures.atMost(
                    label + "time",
                    group.seconds(work + 500_000) / group.seconds(work + 50_000),
                    "times",
                    Figures.MOST_GROWTH);
            figures.atMost(
                    label + "memory",
                    group.bytes(work + 500_000) / group.bytes(work + 50_000),
                    "times",
                    Figures.MOST_GROWTH);
        }
    }

    private void growth(Group group, String method) {
        for (int peaks = 200; peaks <= 20_000; peaks *= 10) {
            String key = method + peaks;
            String fewer = method + peaks / 10;
            Figures.print(
                    peaks + " peaks",
                    group.seconds(key),
                    "s",
                    Numbers.significant(group.bytes(key) / 1e6, 3) + " MB allocated");
            if (peaks > 200) {
                figures.atMost(
                        "  time, against a tenth of them",
                        group.seconds(key) / group.seconds(fewer),
                        "times",
                        Figures.MOST_GROWTH);
                figures.atMost("  memory", group.bytes(key) / group.bytes(fewer), "times", Figures.MOST_GROWTH);
            }
        }
    }

    private void command(Group group) {
        figures.atMost("validating saffron", group.seconds("saffron"), "s", 2);
        Figures.print("the slowest of ten", group.seconds("saffron", 100), "s", "");
        Figures.print("baseline: printing the version", group.seconds("version"), "s", "");
    }

    private void thermo(Group group) {
        Figures.print("one retention time", 1e6 * group.seconds("integrate"), "us", "");
        figures.faster("a sum of 10,000 slices", group.seconds("slices"), group.seconds("integrate"), 100);
        figures.atMost("the worst error", group.figure("error"), "s", 0.01);
        figures.atMost("200 compounds in two dimensions at a new ramp", 1e3 * group.seconds("slide"), "ms", 30);
    }

    private static void library(Group group) {
        Figures.print("reading 300,000 entries", group.seconds("read"), "s", "");
        Figures.print("baseline: only their lines", group.seconds("lines"), "s", "");
        Figures.print("a search", group.seconds("search"), "s", "");
        Figures.print("a look-up", 1e3 * group.seconds("find"), "ms", "");
    }
}
