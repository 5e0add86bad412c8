package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.management.ManagementFactory;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.isovol.fixtures.Misnaming;
import org.isovol.fixtures.SyntheticRun;
import org.isovol.fixtures.SyntheticRun.Program;
import org.isovol.io.ProjectFile;
import org.isovol.io.Sources;
import org.isovol.model.PeakList;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.junit.jupiter.api.Test;

/** Times how long each action of the review holds the UI thread. Run by {@code releng/benchmark}. */
class QueueBenchmark extends WorkbenchCase {
    private static final int WARM_UP = 2;
    private static final int ROUNDS = 5;

    /** In nanoseconds: how long to wait for the details, whose jobs the session does not know. */
    private static final long AFTERMATH = 300_000_000;

    private final QueueDriver queue = new QueueDriver(ui);
    private final Map<String, DescriptiveStatistics> times = new LinkedHashMap<>();

    @Test
    void usualRun() {
        review(3000);
    }

    @Test
    void largeRun() {
        review(10_000);
    }

    private void review(int peaks) {
        SyntheticRun run = SyntheticRun.of(Program.RAMP, 5, peaks, 1);
        PeakList list = Misnaming.NEIGHBOUR
                .plant(run.measured(), IntStream.range(0, peaks).boxed().toList(), 0.4, 1)
                .list();
        ProjectFile project = new ProjectFile(
                Review.of(Project.of(list, run.method())), new Sources(folder, "", Optional.empty(), 0));
        for (int round = 0; round < WARM_UP + ROUNDS; round++) {
            if (round == WARM_UP) {
                times.clear();
            }
            time("open", () -> ui.session().open(Optional.of(project), Optional.empty()));
            round(project.review());
        }
        times.forEach((what, figures) -> System.out.println(String.format(
                Locale.ROOT,
                "figure: %s, %d peaks: median %.0f ms, longest %.0f ms",
                what,
                peaks,
                figures.getPercentile(50),
                figures.getMax())));
    }

    private void round(Review review) {
        Table table = queue.table();
        Scale slider = ui.find(Scale.class, "certainty");
        Text filter = ui.find(Text.class, "filter");
        time("certainty", () -> {
            slider.setSelection(slider.getMaximum());
            slider.notifyListeners(SWT.Selection, new Event());
        });
        time("list all", () -> press(table, '4'));
        time("sort by name", () -> table.getColumn(1).notifyListeners(SWT.Selection, new Event()));
        time("filter", () -> filter.setText("1"));
        time("clear the filter", () -> filter.setText(""));
        time("list the queue", () -> press(table, '2'));
        time("next", () -> press(table, 'n'));
        time("accept", () -> {
            press(table, 'a');
            ui.session().jobs().cancelAll();
        });
        assertFalse(ui.get(
                () -> ui.session().project().orElseThrow().latest().decisions().isEmpty()));
        time("undo", () -> press(table, 'u'));
        time("new verdicts", () -> ui.session().replace(review));
    }

    private static void press(Table table, char key) {
        Event event = new Event();
        event.keyCode = key;
        table.notifyListeners(SWT.KeyDown, event);
    }

    /** Records the longest event among the action and all that follows from it, such as the details and repaints. */
    private void time(String what, Runnable action) {
        EventTimer timer = new EventTimer();
        Display display = Display.getDefault();
        ui.run(() -> {
            display.addListener(SWT.PreEvent, timer);
            display.addListener(SWT.PostEvent, timer);
        });
        ui.run(action);
        ui.settle();
        LockSupport.parkNanos(AFTERMATH);
        ui.run(() -> {
            display.removeListener(SWT.PreEvent, timer);
            display.removeListener(SWT.PostEvent, timer);
            times.computeIfAbsent(what, first -> new DescriptiveStatistics()).addValue(timer.longest / 1e6);
        });
    }

    /** Counts the thread's own time, in nanoseconds, so that other work on the machine does not enter. */
    private static final class EventTimer implements Listener {
        private int depth;
        private long start;
        private long longest;

        @Override
        public void handleEvent(Event event) {
            if (event.type == SWT.PreEvent && depth++ == 0) {
                start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            } else if (event.type == SWT.PostEvent && depth > 0 && --depth == 0) {
                longest = Math.max(longest, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
            }
        }
    }
}
