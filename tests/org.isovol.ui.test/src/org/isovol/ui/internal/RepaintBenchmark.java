package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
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
import org.isovol.screen.UiTimings;
import org.isovol.ui.internal.session.Session;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

/** Times the real control from a mouse event to the end of its repaint. Run by {@code releng/benchmark}. */
class RepaintBenchmark extends WorkbenchCase {
    private static final int PEAKS = 3000;
    private static final int POINTS = 1_000_000;
    private static final int ROUNDS = 10;
    private static final int STEPS = 12;

    private final UiTimings timings =
            new UiTimings(() -> ui.session().jobs().current().isPresent());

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

    @Test
    void overASignal() {
        openLargeRun();
        ui.screenshot("benchmark");
        Session session = ui.session();
        Control plane = ui.find(Control.class, "plane");
        for (int round = 1; round <= ROUNDS; round++) {
            List<Integer> peak = List.of(100 * round);
            Folding folding = new Folding(5, 0.1 * round);
            timings.busy("select", () -> session.select(peak));
            timings.busy("move the phase", () -> session.fold(folding));
            zoomAndPan(plane);
        }
        Point size = ui.get(plane::getSize);
        timings.print(PEAKS + " peaks over " + POINTS + " points, in a plane of " + size.x + " x " + size.y);
    }

    /** Zooms in step by step from the whole run, with a pan at each step. */
    private void zoomAndPan(Control plane) {
        ui.click("reset");
        for (int step = 0; step < STEPS; step++) {
            time("zoom", plane, SWT.MouseWheel, 600);
            view.mouse(SWT.MouseDown, new Point(600, 250), 1);
            time("pan", plane, SWT.MouseMove, step % 2 == 0 ? 630 : 570);
            view.mouse(SWT.MouseUp, new Point(600, 250), 1);
        }
    }

    private void time(String what, Control plane, int type, int x) {
        Event event = new Event();
        event.x = x;
        event.y = 250;
        event.count = 1;
        timings.painted(
                "from a " + what + " to its repaint",
                UiTimings.BUSY,
                () -> plane.notifyListeners(type, event),
                control -> control == plane);
    }
}
