package org.isovol.ui.internal.details;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.verdicts.ReviewKeys;
import org.isovol.ui.internal.verdicts.RunViews;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** The peak view: all that bears on the name of the selected peak. */
public final class PeakPart {
    private static final String STEPS = """
            From the names to a cleaned table

            1. Isovol has sorted the names into Trust, Look and Drop. The slider sets how sure it must be.

            2. Press Next (N) for the first name in Look. Its structure, spectrum and retention appear here.

            3. Press A to accept it, R to reject it, B to take its better name, or N to leave it. U undoes. \
            The names that matter most come first, so you can stop at any time.

            4. Press E to export your own table with the verdicts and final names.""";

    private final Session session;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final Label message;
    private final PeakPane pane;
    private final LatestJob reading;

    @Inject
    public PeakPart(Composite parent, MPart part, Session session) {
        this.session = session;
        // Not the session's jobs, whose progress would flash at every step through the queue.
        BackgroundJobs jobs = new BackgroundJobs(parent.getDisplay(), () -> {});
        reading = new LatestJob(jobs);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        page = Widgets.page(scroller, 1);
        scroller.setContent(page);
        message = Widgets.id(Widgets.paragraph(page, ""), "peakMessage");
        pane = new PeakPane(page, session, jobs, this::layOut);
        GridDataFactory.swtDefaults().grab(false, true).align(SWT.END, SWT.END).applyTo(Help.button(page, this));
        scroller.addListener(SWT.Resize, event -> layOut());
        scroller.addListener(SWT.Dispose, event -> reading.cancel());
        ReviewKeys.enableIn(scroller);
        RunViews.hideWithoutRun(scroller, part, session);
        session.listen(scroller, this::changed);
        changed(SessionChange.OPENED);
    }

    @Focus
    public void focus() {
        page.forceFocus();
    }

    private void changed(SessionChange change) {
        switch (change) {
            case OPENED, SELECTION -> {
                scroller.setOrigin(0, 0);
                // Another run's peak must not stay on offer while this one's is read.
                if (change == SessionChange.OPENED && session.selection().size() == 1) {
                    say("");
                }
                read();
            }
            case VERDICTS -> read();
            case SIGNAL, SAVED, LIBRARY, JOBS -> {}
        }
    }

    private void read() {
        reading.cancel();
        List<Integer> selected = session.selection();
        if (session.review().isEmpty()) {
            say("The selected peak appears here once a run is validated.");
        } else if (selected.size() == 1) {
            Review review = session.review().orElseThrow();
            Project latest = session.project().orElseThrow().latest();
            reading.start("Reading the peak", () -> PeakFacts.of(review, latest, selected.getFirst()), outcome -> {
                outcome.value().ifPresent(this::show);
                outcome.failure().ifPresent(this::say);
            });
        } else {
            say(selected.isEmpty() ? STEPS : selected.size() + " peaks are selected. A decision holds for them all.");
        }
    }

    private void say(String text) {
        message.setText(Widgets.literal(text));
        showOnly(message);
    }

    private void show(PeakFacts facts) {
        pane.show(facts);
        showOnly(pane.control());
    }

    private void showOnly(Control shown) {
        Stream.of(message, pane.control()).forEach(child -> Widgets.show(child, child == shown));
        layOut();
    }

    private void layOut() {
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        page.layout(true, true);
    }
}
