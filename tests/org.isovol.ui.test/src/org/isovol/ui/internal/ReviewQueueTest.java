package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.isovol.fixtures.Example;
import org.isovol.validation.Decision;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReviewQueueTest extends WorkbenchCase {
    private final QueueDriver queue = new QueueDriver(ui);

    @BeforeEach
    void open() {
        queue.open(Example.HONEY.file());
    }

    private void slideTo(int stop) {
        Scale slider = ui.find(Scale.class, "certainty");
        ui.run(() -> {
            slider.setSelection(stop);
            slider.notifyListeners(SWT.Selection, new Event());
        });
    }

    @Test
    void aDecisionShowsBeforeItsRefitWhichMovesNoRow() {
        slideTo(Integer.MAX_VALUE);
        Review before = review();
        List<Integer> rows = queue.rows();
        int dropped = queue.piles().count(Pile.DROP);
        ui.press('n');
        ui.press('n');
        Table table = queue.table();
        Button count = ui.find(Button.class, "pile-drop");
        // In one turn of the UI thread, in which no refit can arrive.
        List<Object> atOnce = ui.get(() -> {
            Event key = new Event();
            key.keyCode = 'r';
            table.notifyListeners(SWT.KeyDown, key);
            return List.of(
                    ui.session().review().orElseThrow() == before,
                    table.getItem(1).getText(QueueDriver.PROBABILITY),
                    count.getText(),
                    table.getSelectionIndex());
        });
        assertEquals(List.of(true, "rejected", "Drop " + (dropped + 1), 2), atOnce);

        assertEquals(1, review().project().decisions().size());
        assertEquals(rows, queue.rows().subList(0, rows.size()));
        assertTrue(queue.rows().containsAll(queue.piles().queue()));
        assertEquals(2, queue.cursor());
        assertEquals(rows.get(2), queue.selected());

        ui.press('2');
        assertEquals(queue.piles().queue(), queue.rows());
    }

    @Test
    void undoAndRedoGoToTheirRow() {
        ui.press('n');
        int first = queue.selected();
        ui.press('a');
        ui.press('r');
        ui.press('u');
        ui.press('u');
        assertEquals(first, queue.selected());
        assertEquals("look", queue.cell(0, QueueDriver.PILE));
        ui.press(SWT.SHIFT | 'u');
        assertEquals(
                Optional.of(Decision.Ruling.ACCEPTED), queue.decision(first).ruling());
        assertEquals(1, review().project().decisions().size());
    }

    @Test
    void theSliderTradesWrongNamesInTrustAgainstNamesToLookAt() {
        Review fitted = review();
        slideTo(0);
        ui.sees("Certainty 50%");
        Piles loose = queue.piles();
        slideTo(Integer.MAX_VALUE);
        ui.sees("Certainty 99%");
        Piles strict = queue.piles();
        assertTrue(strict.count(Pile.LOOK) > loose.count(Pile.LOOK));
        assertTrue(strict.expectedWrongInTrust() < loose.expectedWrongInTrust());
        ui.sees("Trust " + strict.count(Pile.TRUST));
        assertEquals(strict.queue(), queue.rows());
        assertSame(
                fitted.validation().model().orElseThrow(),
                review().validation().model().orElseThrow());
    }

    @Test
    void theLastDecisionPointsToTheExport() {
        for (int left = 100; queue.piles().count(Pile.LOOK) > 0; left--) {
            assertTrue(left > 0, "the queue has no end");
            ui.press(
                    ui.isEnabled("Accept (A)")
                                    && queue.decision(queue.selected()).ruling().isEmpty()
                            ? 'a'
                            : 'n');
            ui.settle();
        }
        ui.sees("Nothing is left to look at: export the cleaned table.");
    }

    @Test
    void aPeakOfAnotherPileIsShownAndEscapeLeadsBack() {
        ui.press('n');
        ui.press('n');
        int place = queue.selected();
        int trusted = queue.piles().positions(Pile.TRUST).getLast();
        ui.run(() -> ui.session().select(List.of(trusted)));
        assertEquals(trusted, queue.rows().get(queue.cursor()));
        ui.sees("Press Esc");
        ui.press(SWT.ESC);
        assertEquals(queue.piles().queue(), queue.rows());
        assertEquals(place, queue.rows().get(queue.cursor()));
    }

    @Test
    void keysDecideNothingInAFieldWithCtrlOrOnAPeakOutOfSight() {
        ui.press('n');
        ui.press(SWT.MOD1 | 'r');
        ui.press('b');
        ui.press('f');
        Text filter = ui.find(Text.class, "filter");
        assertTrue(ui.get(filter::isFocusControl));
        ui.press('a');
        ui.enter("filter", "no such name");
        assertFalse(ui.get(filter::isFocusControl));
        ui.press('r');
        assertEquals(Map.of(), review().project().decisions());
    }

    @Test
    void aListShrinksUnderItsCursorJustAfterADecision() {
        Table table = queue.table();
        Text filter = ui.find(Text.class, "filter");
        for (String wanted : List.of("decanal", "no such name")) {
            ui.type("filter", "");
            ui.press('4');
            ui.selectRow("verdicts", 30);
            ui.run(() -> {
                Event key = new Event();
                key.keyCode = 'r';
                table.notifyListeners(SWT.KeyDown, key);
                filter.setText(wanted);
            });
            assertTrue(ui.column("verdicts", 1).stream()
                    .allMatch(name -> name.toLowerCase(Locale.ROOT).contains(wanted)));
            ui.press('u');
        }
    }

    @Test
    void namesAreShownWhole() {
        ui.press('3');
        ui.press('2');
        Table table = queue.table();
        List<String> names = ui.column("verdicts", 1);
        int widest = ui.get(() -> {
            GC gc = new GC(table);
            int width = names.stream()
                    .mapToInt(name -> gc.stringExtent(name).x)
                    .max()
                    .orElseThrow();
            gc.dispose();
            return width;
        });
        assertTrue(ui.get(() -> table.getColumn(1).getWidth()) > widest);
    }
}
