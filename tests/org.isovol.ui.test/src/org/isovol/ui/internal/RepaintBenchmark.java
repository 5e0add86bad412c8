package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.isovol.fixtures.Misnaming;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Trace;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.internal.session.Session;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

/** Times the real control from a mouse event to the end of its repaint. Run by {@code releng/benchmark}. */
class RepaintBenchmark extends WorkbenchCase {
    private static final int PEAKS = 3000;
    private static final int POINTS = 1_000_000;
    private static final int WARM_UP = 4;
    private static final int ROUNDS = 10;
    private static final int STEPS = 12;
    /** Of 5 ms each, which leaves time for a last repaint. */
    private static final int IDLE_TURNS = 20;

    private final List<Double> zooms = new ArrayList<>();
    private final List<Double> pans = new ArrayList<>();

    /** Noise, with a Gaussian for each peak. */
    private static Trace trace(PeakList run, double period, double length) {
        SplittableRandom random = new SplittableRandom(1);
        double step = length / POINTS;
        double[] values = DoubleStream.generate(() -> 100 + 20 * random.nextDouble())
                .limit(POINTS)
                .toArray();
        for (Peak peak : run.peaks()) {
            double height = Math.exp(random.nextDouble(5, 10));
            for (int slice = -2; slice <= 2; slice++) {
                int centre =
                        (int) ((peak.time1() + slice * period + peak.time2().orElseThrow()) / step);
                for (int i = Math.max(centre - 50, 0); i < Math.min(centre + 50, POINTS); i++) {
                    values[i] += height * Math.exp(-slice * slice - Math.pow((i - centre) * step / 0.04, 2));
                }
            }
        }
        return Trace.of(IntStream.range(0, POINTS).mapToDouble(i -> i * step).toArray(), values);
    }

    private void openLargeRun() {
        SyntheticRun run = SyntheticRun.of(Program.RAMP, 5, PEAKS, 1);
        PeakList list = Misnaming.NEIGHBOUR
                .plant(run.measured(), IntStream.range(0, PEAKS).boxed().toList(), 0.1, 1)
                .list();
        Sources sources = new Sources(folder, "", Optional.empty(), 0);
        ProjectFile project = new ProjectFile(Review.of(Project.of(list, run.method())), sources);
        Trace trace = trace(list, 5, 3200);
        ui.run(() -> {
            ui.session().open(Optional.of(project), Optional.empty());
            ui.session().setSignal(trace, sources);
        });
        assertTrue(view.scene().plane().signal().isPresent());
    }

    /** The longest stretch for which each action, with all that follows from it, keeps the UI thread's processor. */
    @Test
    void busyStretches() {
        openLargeRun();
        Session session = ui.session();
        Map<String, IntConsumer> actions = new LinkedHashMap<>();
        actions.put("select", round -> session.select(List.of(100 * round)));
        actions.put(
                "decide",
                round -> session.edit(project ->
                        project.deciding(List.of(100 * round), any -> any.ruling(Decision.Ruling.REJECTED, ""))));
        actions.put("undo", round -> session.step(true));
        actions.put(
                "certainty",
                round -> session.edit(
                        project -> project.withThresholds(project.thresholds().withCertainty(0.6 + 0.05 * round))));
        actions.put("phase shift", round -> session.fold(new Folding(5, 0.1 * round + 0.1)));
        Point size = ui.get(ui.find(Control.class, "plane")::getSize);
        actions.forEach((name, action) -> print(
                "UI thread at " + name,
                IntStream.range(0, WARM_UP)
                        .mapToObj(round -> longestStretch(() -> action.accept(round)))
                        .toList(),
                size));
    }

    /** Runs the event loop until all jobs have ended, and gives its longest turn in milliseconds of processor time. */
    private double longestStretch(Runnable action) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return ui.get(() -> {
            Display display = Display.getCurrent();
            long start = threads.getCurrentThreadCpuTime();
            action.run();
            long longest = threads.getCurrentThreadCpuTime() - start;
            for (int idle = 0; idle < IDLE_TURNS; ) {
                start = threads.getCurrentThreadCpuTime();
                boolean busy = display.readAndDispatch();
                longest = Math.max(longest, threads.getCurrentThreadCpuTime() - start);
                idle = busy || ui.session().jobs().current().isPresent() ? 0 : idle + 1;
                LockSupport.parkNanos(busy ? 0 : 5_000_000);
            }
            return longest / 1e6;
        });
    }

    @Test
    void zoomAndPan() {
        openLargeRun();
        ui.screenshot("benchmark");
        Control plane = ui.find(Control.class, "plane");
        int[] paints = new int[1];
        ui.run(() -> plane.addListener(SWT.Paint, event -> paints[0]++));
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            if (round == WARM_UP) {
                zooms.clear();
                pans.clear();
            }
            round(plane, paints);
        }
        Point size = ui.get(plane::getSize);
        print("zoom", zooms, size);
        print("pan", pans, size);
    }

    /** Zooms in step by step from the whole run, with a pan at each step. */
    private void round(Control plane, int[] paints) {
        ui.click("reset");
        for (int step = 0; step < STEPS; step++) {
            zooms.add(time(plane, paints, SWT.MouseWheel, 600));
            view.mouse(SWT.MouseDown, new Point(600, 250), 1);
            pans.add(time(plane, paints, SWT.MouseMove, step % 2 == 0 ? 630 : 570));
            view.mouse(SWT.MouseUp, new Point(600, 250), 1);
        }
    }

    private double time(Control plane, int[] paints, int type, int x) {
        return ui.get(() -> {
            Event event = new Event();
            event.x = x;
            event.y = 250;
            event.count = 1;
            int before = paints[0];
            long start = System.nanoTime();
            plane.notifyListeners(type, event);
            plane.update();
            while (paints[0] == before) {
                plane.getDisplay().readAndDispatch();
            }
            return (System.nanoTime() - start) / 1e6;
        });
    }

    private static void print(String what, List<Double> times, Point size) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(
                times.stream().mapToDouble(Double::doubleValue).toArray());
        System.out.println(String.format(
                Locale.ROOT,
                "figure: %s, %d x %d points: median %.0f ms, 95th percentile %.0f ms, longest %.0f ms",
                what,
                size.x,
                size.y,
                statistics.getPercentile(50),
                statistics.getPercentile(95),
                statistics.getMax()));
    }
}
