package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.isovol.fixtures.NamedExport;
import org.isovol.fixtures.Standards;
import org.isovol.screen.UiTimings;
import org.isovol.ui.internal.commands.OpenActions;
import org.isovol.ui.internal.session.UserPreferences;
import org.junit.jupiter.api.Test;

/** Times each action of the review on exports that bring only names. Run by {@code releng/benchmark}. */
class QueueBenchmark extends WorkbenchCase {
    private static final int PEAKS = 3000;
    private static final int ROUNDS = 8;

    private final QueueDriver queue = new QueueDriver(ui);
    private final UiTimings timings = new UiTimings(this::jobsRun);

    @Test
    void simulatedExport() throws IOException {
        String table = NamedExport.of(PEAKS, 1, UserPreferences.referenceData().references()::complete);
        review(Files.writeString(folder.resolve("names.csv"), table));
    }

    @Test
    void jaligner() {
        review(outside("jaligner/00_STD_mix_100pg_Original.csv"));
    }

    @Test
    void maltcms() {
        review(outside("maltcms/chromatof_mut_t1_a.csv"));
    }

    private static Path outside(String name) {
        Path file = Standards.OUTSIDE.resolve(name);
        assumeTrue(Files.isRegularFile(file), "skipped, since ../shared/data/outside is absent");
        return file;
    }

    private boolean jobsRun() {
        return ui.session().jobs().current().isPresent();
    }

    private void review(Path table) {
        ui.activate("Open example");
        for (int round = 0; round < ROUNDS; round++) {
            timings.busy("close", () -> ui.session().open(Optional.empty(), Optional.empty()));
            timings.busy("open", () -> new OpenActions(ui.session()).open(table));
            browse(queue.table());
            decide(queue.table());
        }
        timings.print(
                table.getFileName() + ", " + review().project().run().peaks().size() + " peaks");
    }

    private void browse(Table table) {
        Scale slider = ui.find(Scale.class, "certainty");
        Text filter = ui.find(Text.class, "filter");
        timings.busy("move the certainty", () -> {
            slider.setSelection(slider.getMaximum());
            slider.notifyListeners(SWT.Selection, new Event());
        });
        timings.busy("list all", () -> press(table, '4'));
        timings.busy("sort by name", () -> table.getColumn(1).notifyListeners(SWT.Selection, new Event()));
        timings.busy("filter", () -> filter.setText("meth"));
        timings.busy("clear the filter", () -> filter.setText(""));
        timings.busy("list the queue", () -> press(table, '2'));
        timings.busy("select the first peak", () -> press(table, 'n'));
        timings.busy("select the next", () -> press(table, 'n'));
    }

    private void decide(Table table) {
        Control plane = ui.find(Control.class, "plane");
        timings.busy("decide, and take in the refit", () -> press(table, 'a'));
        timings.busy("undo", () -> press(table, 'u'));
        timings.painted(
                "from a decision to the refitted views",
                UiTimings.REFIT,
                () -> press(table, 'r'),
                control -> control == plane && !jobsRun());
        assertEquals(1, review().project().decisions().size());
        timings.painted(
                "from an undo, without a fit, to the views",
                UiTimings.REFIT,
                () -> press(table, 'u'),
                control -> control == plane && !jobsRun());
        timings.rightClick(table);
        ui.click("Close");
    }

    private static void press(Table table, char key) {
        Event event = new Event();
        event.keyCode = key;
        table.notifyListeners(SWT.KeyDown, event);
    }
}
