package org.isovol.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * What a command costs in a process of its own, as Linux accounts for it. JMH sees neither a child's processor time
 * nor its memory.
 *
 * @param seconds of processor time, on all cores
 * @param megabytes the most that was resident at once
 */
record ProcessCost(double seconds, double megabytes) {
    private static final double TICKS_PER_SECOND = 100;
    private static final int POLL_MILLISECONDS = 20;

    /** Of the run with the median processor time. */
    static ProcessCost median(int runs, String javaOptions, Object... words) throws IOException, InterruptedException {
        List<String> command = Stream.of(words).map(String::valueOf).toList();
        List<ProcessCost> costs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            costs.add(of(command, javaOptions));
        }
        costs.sort(Comparator.comparingDouble(ProcessCost::seconds));
        return costs.get(runs / 2);
    }

    private static ProcessCost of(List<String> command, String javaOptions) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("ISOVOL_JAVA_OPTIONS", javaOptions);
        double before = childSeconds();
        Process process = builder.start();
        double megabytes = 0;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            megabytes = Math.max(megabytes, peakMegabytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException(command + " failed");
        }
        return new ProcessCost(childSeconds() - before, megabytes);
    }

    /** The fields cutime and cstime, which hold the user and system time of all children that have ended. */
    private static double childSeconds() throws IOException {
        String status = Files.readString(Path.of("/proc/self/stat"));
        String[] fields = status.substring(status.lastIndexOf(')') + 2).split(" ");
        return (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) / TICKS_PER_SECOND;
    }

    private static double peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
