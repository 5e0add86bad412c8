package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.SimulatedRun;
import org.isovol.validation.Decision;
import org.junit.jupiter.api.Test;

/** The review's keys in a host, which has none of the stand-alone window's menus and key bindings. */
class HostKeysTest extends HostCase {
    private Map<Integer, Decision> decisions() {
        return ui.get(() -> ui.project().latest().decisions());
    }

    @Test
    void theKeysWorkInIsovolsViewsAndNotInTheHostsOwn() {
        FakeEditor editor = validated(SimulatedRun.withColumnTimes(folder.resolve("run.ocb")));
        ui.activate("verdicts");
        ui.click("pile-all");
        ui.press('n');
        ui.press('a');
        ui.press('r');
        ui.press('r');
        ui.press('u');
        assertEquals(List.of("accepted", "rejected"), ui.column("verdicts", 3).subList(0, 2));
        ui.sees("Row 3: ");
        Map<Integer, Decision> made = decisions();
        assertEquals(2, made.size());

        ui.run(() -> {
            Event key = new Event();
            key.keyCode = 'r';
            editor.table().notifyListeners(SWT.KeyDown, key);
        });
        assertEquals(made, decisions());
    }
}
