package org.isovol.ui.internal.verdicts;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;

/**
 * Builds the dialog of a peak's hits, unseen, while the menu that offers it is open. Making its widgets takes most of
 * the time that it needs to appear, and the analyst is still moving the pointer then.
 */
final class PreparedDialog {
    private static final String KEY = PreparedDialog.class.getName();

    /** In milliseconds: the time left to the menu to be painted, and the interval at which its closing is noticed. */
    private static final int DELAY_MS = 50;

    private static final int INTERVAL_MS = 500;

    private PreparedDialog() {}

    static void whileOpen(Menu menu, Supplier<CandidatesDialog> wanted) {
        Display display = menu.getDisplay();
        display.timerExec(DELAY_MS, () -> {
            if (isOpen(menu)) {
                take().ifPresent(CandidatesDialog::close);
                CandidatesDialog dialog = wanted.get();
                dialog.createOver(menu.getShell());
                display.setData(KEY, dialog);
                display.timerExec(DELAY_MS, dialog::layOut);
                discardOnceClosed(menu, display, dialog);
            }
        });
    }

    private static boolean isOpen(Menu menu) {
        return !menu.isDisposed() && menu.isVisible();
    }

    private static void discardOnceClosed(Menu menu, Display display, CandidatesDialog dialog) {
        display.timerExec(INTERVAL_MS, () -> {
            if (display.getData(KEY) == dialog) {
                if (isOpen(menu)) {
                    discardOnceClosed(menu, display, dialog);
                } else {
                    take().ifPresent(CandidatesDialog::close);
                }
            }
        });
    }

    /** The prepared dialog if it shows the same as the wanted one, and else that. Either has its widgets. */
    static CandidatesDialog or(CandidatesDialog wanted) {
        Optional<CandidatesDialog> prepared = take();
        if (prepared.filter(wanted::showsSameAs).isPresent()) {
            prepared.get().layOut();
            return prepared.get();
        }
        prepared.ifPresent(CandidatesDialog::close);
        wanted.create();
        return wanted;
    }

    private static Optional<CandidatesDialog> take() {
        Display display = Display.getCurrent();
        Optional<CandidatesDialog> prepared = Optional.ofNullable((CandidatesDialog) display.getData(KEY));
        display.setData(KEY, null);
        return prepared.filter(
                dialog -> dialog.getShell() != null && !dialog.getShell().isDisposed());
    }
}
