package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.isovol.fixtures.Reviews;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.validation.Pile;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VerdictsViewTest extends WorkbenchCase {
    @BeforeEach
    void open() {
        ui.openExample();
        ui.click("pile-all");
    }

    private void sortBy(int column) {
        Table table = ui.find(Table.class, "verdicts");
        ui.run(() -> table.getColumn(column).notifyListeners(SWT.Selection, new Event()));
    }

    @Test
    void sortsAndFilters() {
        ui.click("pile-drop");
        sortBy(0);
        assertEquals(List.of("5", "6", "7", "8", "9", "90"), ui.column("verdicts", 0));
        sortBy(0);
        ui.type("filter", "ACID");
        assertEquals(List.of("90", "7"), ui.column("verdicts", 0));
    }

    @Test
    void oneSwitchHidesBleedFromTheTableAndThePlane() {
        List<Peak> peaks = new ArrayList<>(review().project().run().peaks());
        List<String> names = List.of("Cyclotrisiloxane, hexamethyl-", "Methylene chloride", "MSTFA", "ß-Pinene");
        for (int i = 0; i < names.size(); i++) {
            peaks.add(Runs.peak(Compound.named(names.get(i)), 600 + 300 * i, 1));
        }
        Review withBleed = Review.of(
                Project.of(new PeakList("bleed", peaks), review().project().method()));
        ui.run(() -> ui.session().replace(withBleed));
        ui.click("pile-all");
        assertTrue(ui.column("verdicts", 1).containsAll(List.of("MSTFA", "β-Pinene")));
        assertEquals(peaks.size(), view.scene().plane().items().size());
        ui.click("hide-bleed");
        ui.sees("Hide bleed (3)");
        ui.sees("All " + (peaks.size() - 3));
        assertEquals(peaks.size() - 3, ui.column("verdicts", 1).size());
        assertEquals(peaks.size() - 3, view.scene().plane().items().size());
        ui.screenshot("hide-bleed");
        int inPiles = 0;
        for (Pile pile : Pile.values()) {
            ui.click("pile-" + pile.id());
            inPiles += ui.column("verdicts", 1).size();
        }
        assertEquals(peaks.size() - 3, inPiles);
        ui.click("pile-all");
        ui.click("hide-bleed");
        assertEquals(peaks.size(), ui.column("verdicts", 1).size());
    }

    @Test
    void selectionIsLinkedBothWays() {
        ui.selectRow("verdicts", BUTANOATE);
        assertEquals(Set.of(BUTANOATE), view.scene().selected());
        ui.sees("Elutes 3.1 s later in the second dimension");

        ui.click("pile-drop");
        view.mouse(SWT.MouseDown, view.pointOf(0), 1);
        view.mouse(SWT.MouseUp, view.pointOf(0), 1);
        ui.sees("Row 1: Hexanal");
        Table table = ui.find(Table.class, "verdicts");
        assertEquals("Hexanal", ui.get(() -> table.getSelection()[0].getText(1)));
    }

    @Test
    void anotherIdentityIsTriedTakenAndUndone() {
        ui.selectRow("verdicts", BUTANOATE);
        ui.pick("verdicts", "validate");
        ui.sees("Published tests: flagged by");
        ui.screenshot("validate");
        ui.click("Try another identity…");
        assertEquals("consistent", ui.column("candidates", 1).getFirst());
        ui.type("search", "2,3,7-trimethyl");
        assertEquals(List.of("Decane, 2,3,7-trimethyl-"), ui.column("candidates", 0));
        ui.selectRow("candidates", 0);
        ui.sees("Consistent, score");
        ui.screenshot("identity");
        ui.click("ok");
        ui.judged(5, Verdict.REJECTED);
        ui.click("undo");
        ui.judged(6, Verdict.REJECTED);
        assertEquals(Map.of(), review().project().decisions());
        ui.menu("Edit", "Redo");
        ui.judged(5, Verdict.REJECTED);
    }

    @Test
    void aBetterNameIsShownEverywhereAndTaken() {
        Review review = review();
        Compound better = review.project().run().peaks().getFirst().compound();
        ui.run(() -> ui.session().replace(Reviews.withBetterName(review, BUTANOATE, better)));
        ui.type("filter", "hexanal");
        // By better name, where empty cells go last.
        sortBy(5);
        assertEquals(
                List.of("look", "2%", "Hexanal"),
                Stream.of(2, 3, 5)
                        .map(column -> ui.column("verdicts", column).getFirst())
                        .toList());
        ui.selectRow("verdicts", 0);
        ui.sees("Look, 2% probable");
        ui.sees("about 50 times likelier for a wrong name");

        ui.pick("verdicts", "validate");
        ui.sees("A better name is Hexanal.");
        assertEquals("Hexanal  (better name)", ui.column("hits", 0).getFirst());
        ui.click("Try another identity…");
        assertEquals("Hexanal  (better name)", ui.column("candidates", 0).getFirst());
        ui.click("Cancel");

        ui.pick("verdicts", "better");
        assertEquals(Optional.of(better), review().project().decision(BUTANOATE).identity());
    }

    @Test
    void anExcludedPeakLeavesTheFitButIsStillJudged() {
        view.mouse(SWT.MenuDetect, view.pointOf(0), 0);
        ui.pick("plane", "exclude");
        ui.sees("not in fit");
        assertEquals(
                89, review().validation().model().orElseThrow().calibrants().size());
        assertEquals(
                Verdict.CONSISTENT,
                review().validation().judgements().getFirst().verdict());
        ui.pick("verdicts", "clear");
        assertEquals(
                90, review().validation().model().orElseThrow().calibrants().size());
    }
}
