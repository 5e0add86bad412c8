package org.isovol.ui.internal.verdicts;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.isovol.ui.internal.session.Session;
import org.isovol.validation.Decision;

/** The buttons that work the queue, each with its key. A decision moves on to the next peak. */
final class DecisionBar {
    private final Session session;
    private final ReviewQueue queue;
    private final Rulings rulings;
    private final Button accept;
    private final Button reject;
    private final Button better;
    private final Button undo;

    DecisionBar(Composite row, Session session, ReviewKeys keys, ReviewQueue queue) {
        this.session = session;
        this.queue = queue;
        rulings = new Rulings(session);
        keys.button(row, 'n', "next", VerdictsMessages.DecisionBar_next, advancing(() -> {}))
                .setToolTipText(VerdictsMessages.DecisionBar_goesNextPeak);
        accept = keys.button(
                row,
                'a',
                "accept",
                VerdictsMessages.DecisionBar_accept,
                advancing(() -> rulings.rule(Decision.Ruling.ACCEPTED)));
        accept.setToolTipText(VerdictsMessages.DecisionBar_nameRightGoes);
        reject = keys.button(
                row,
                'r',
                "reject",
                VerdictsMessages.DecisionBar_reject,
                advancing(() -> rulings.rule(Decision.Ruling.REJECTED)));
        reject.setToolTipText(VerdictsMessages.DecisionBar_nameWrongGoes);
        better = keys.button(
                row,
                'b',
                "better",
                VerdictsMessages.DecisionBar_betterName,
                advancing(() -> rulings.take(rulings.betterNames())));
        better.setToolTipText(VerdictsMessages.DecisionBar_givesPeakBetter);
        undo = keys.button(row, 'u', "undo", VerdictsMessages.DecisionBar_undo, () -> step(true));
        undo.setToolTipText(VerdictsMessages.DecisionBar_takesLastChange);
        keys.bind(SWT.SHIFT | 'u', () -> step(false));
    }

    private Runnable advancing(Runnable decision) {
        return () -> {
            // Before a button is disabled, which would leave no control with the focus.
            queue.control().setFocus();
            decision.run();
            queue.next();
        };
    }

    private void step(boolean back) {
        queue.control().setFocus();
        if (session.canStep(back)) {
            session.step(back);
        }
    }

    void update() {
        accept.setEnabled(!rulings.named().isEmpty());
        reject.setEnabled(accept.getEnabled());
        better.setEnabled(!rulings.betterNames().isEmpty());
        undo.setEnabled(session.canStep(true));
    }
}
