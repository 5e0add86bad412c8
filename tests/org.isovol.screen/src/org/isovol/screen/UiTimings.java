package org.isovol.screen;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Times actions in a window for the benchmarks, and prints the times beside their targets. */
public final class UiTimings {
    /** The targets, in milliseconds: for one piece of work on the UI thread, a refit and a right-click's dialog. */
    public static final int BUSY = 50;

    public static final int REFIT = 300;
    private static final int DIALOG = 100;

    /** In nanoseconds. An action has ended once no job has run for so long, which leaves time for its repaints. */
    private static final long QUIET = 250_000_000;

    private final Display display = Display.getDefault();
    private final BooleanSupplier jobsRun;
    private final Map<Figure, List<Double>> times = new LinkedHashMap<>();

    private record Figure(String what, int target) {}

    /** The supplier is asked on the UI thread. */
    public UiTimings(BooleanSupplier jobsRun) {
        this.jobsRun = jobsRun;
    }

    private void add(String what, int target, long nanoseconds) {
        times.computeIfAbsent(new Figure(what, target), first -> new ArrayList<>())
                .add(nanoseconds / 1e6);
    }

    /**
     * Records the longest turn of the event loop among an action and all that follows from it, with the toolkit's own
     * layout and painting. It counts the thread's processor time, so that other work on the machine does not enter.
     */
    public void busy(String what, Runnable action) {
        add("UI thread: " + what, BUSY, display.syncCall(() -> {
            long longest = processorTime(action);
            boolean[] worked = new boolean[1];
            for (long end = System.nanoTime() + QUIET; worked[0] || System.nanoTime() < end; ) {
                longest = Math.max(longest, processorTime(() -> worked[0] = display.readAndDispatch()));
                end = jobsRun.getAsBoolean() ? System.nanoTime() + QUIET : end;
                LockSupport.parkNanos(worked[0] ? 0 : 2_000_000);
            }
            return longest;
        }));
    }

    private static long processorTime(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    }

    /** Records the time by the clock from an action, which may open a dialog, to the end of a control's painting. */
    public void painted(String what, int target, Runnable action, Predicate<Control> awaited) {
        CompletableFuture<Long> taken = new CompletableFuture<>();
        display.asyncExec(() -> {
            long start = System.nanoTime();
            display.addFilter(SWT.Paint, new Listener() {
                @Override
                public void handleEvent(Event event) {
                    if (event.widget instanceof Control control && awaited.test(control)) {
                        display.removeFilter(SWT.Paint, this);
                        display.asyncExec(() -> taken.complete(System.nanoTime() - start));
                    }
                }
            });
            action.run();
        });
        add(what, target, taken.orTimeout(1, TimeUnit.MINUTES).join());
    }

    /** Opens a control's menu on the screen, and then chooses its first entry, which shows a peak's hits. */
    public void rightClick(Control control) {
        busy("open a right-click's menu", () -> {
            control.notifyListeners(SWT.MenuDetect, new Event());
            control.getMenu().setVisible(true);
        });
        painted(
                "from the menu's entry to its dialog",
                DIALOG,
                () -> {
                    control.getMenu().setVisible(false);
                    control.getMenu().getItem(0).notifyListeners(SWT.Selection, new Event());
                },
                shown -> "hitDetail".equals(shown.getData(Screen.ID)));
    }

    /** The first time of each action includes loading its classes. The median of the others is held to the target. */
    public void print(String subject) {
        System.out.println("figure: " + subject);
        times.forEach((figure, all) -> {
            List<Double> later = all.stream().skip(1).sorted().toList();
            double median = later.get(later.size() / 2);
            System.out.println(String.format(
                    Locale.ROOT,
                    "figure:   %-44s first %4.0f, then median %4.0f and longest %4.0f ms  %s: at most %d",
                    figure.what(),
                    all.getFirst(),
                    median,
                    later.getLast(),
                    median <= figure.target() ? "met" : "MISSED",
                    figure.target()));
        });
    }
}
