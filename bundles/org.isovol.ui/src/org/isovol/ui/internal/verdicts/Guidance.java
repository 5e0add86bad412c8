package org.isovol.ui.internal.verdicts;

import java.util.Optional;
import org.eclipse.osgi.util.NLS;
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
        String mistakes = NLS.bind(
                        VerdictsMessages.Guidance_expectTrustDrop,
                        about(piles.expectedWrongInTrust(), VerdictsMessages.Guidance_wrongName),
                        about(piles.expectedRightInDrop(), VerdictsMessages.Guidance_rightOne))
                + " ";
        if (queue.canGoBack()) {
            return mistakes + VerdictsMessages.Guidance_pressEscGo;
        }
        if (piles.count(Pile.LOOK) == 0) {
            return mistakes + VerdictsMessages.Guidance_nothingLeftLook;
        }
        return mistakes
                + (noneSelected && queue.pile().equals(Optional.of(Pile.LOOK))
                        ? VerdictsMessages.Guidance_pressNextN
                        : VerdictsMessages.Guidance_canExportAny);
    }

    private static String about(double expected, String noun) {
        if (expected == 0) {
            return NLS.bind(VerdictsMessages.Guidance_no, noun);
        }
        return expected < 1
                ? NLS.bind(VerdictsMessages.Guidance_lessThan1, noun)
                : NLS.bind(VerdictsMessages.Guidance_about, Numbers.count(Math.round(expected), noun));
    }
}
