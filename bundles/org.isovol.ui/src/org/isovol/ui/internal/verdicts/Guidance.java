package org.isovol.ui.internal.verdicts;

import java.util.Optional;
import org.isovol.model.Numbers;
import org.isovol.report.text.RunSummary;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Validation;

/** The sentences under the counts: how many mistakes the piles are expected to hold, and what to do now. */
final class Guidance {
    private Guidance() {}

    static String of(ShownPeaks peaks, ReviewQueue queue, boolean noneSelected) {
        Validation validation = peaks.review().validation();
        Piles piles = peaks.piles();
        if (validation.refusal().isPresent()) {
            return RunSummary.notes(validation).getFirst();
        }
        String mistakes = "Expect " + about(piles.expectedWrongInTrust(), "wrong name") + " in Trust, and "
                + about(piles.expectedRightInDrop(), "right one") + " in Drop. ";
        if (queue.canGoBack()) {
            return mistakes + "Press Esc to go back to where you were.";
        }
        if (piles.count(Pile.LOOK) == 0) {
            return mistakes + "Nothing is left to look at: export the cleaned table.";
        }
        return mistakes
                + (noneSelected && queue.pile().equals(Optional.of(Pile.LOOK))
                        ? "Press Next (N) to begin."
                        : "You can export at any time.");
    }

    private static String about(double expected, String noun) {
        if (expected == 0) {
            return "no " + noun;
        }
        return expected < 1 ? "less than 1 " + noun : "about " + Numbers.count(Math.round(expected), noun);
    }
}
