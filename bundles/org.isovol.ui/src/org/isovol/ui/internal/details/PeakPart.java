package org.isovol.ui.internal.details;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.verdicts.ReviewKeys;
import org.isovol.ui.internal.verdicts.RunViews;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.widgets.WrappedText;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** The peak view: all that bears on the name of the selected peak. */
public final class PeakPart {
    private static final String STEPS = DetailsMessages.PeakPart_fromNamesCleaned;

    private final Session session;
    private final ScrolledComposite scroller;
    private final Composite page;
    private final WrappedText message;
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
        message = new WrappedText(page, "peakMessage");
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
            say(DetailsMessages.PeakPart_selectedPeakAppears);
        } else if (selected.size() == 1) {
            Review review = session.review().orElseThrow();
            Project latest = session.project().orElseThrow().latest();
            reading.start(
                    DetailsMessages.PeakPart_readingThePeak,
                    () -> PeakFacts.of(review, latest, selected.getFirst()),
                    outcome -> {
                        outcome.value().ifPresent(this::show);
                        outcome.failure().ifPresent(this::say);
                    });
        } else {
            say(selected.isEmpty() ? STEPS : NLS.bind(DetailsMessages.PeakPart_peaksSelectedDecision, selected.size()));
        }
    }

    private void say(String text) {
        message.setText(text);
        showOnly(message.control());
    }

    private void show(PeakFacts facts) {
        pane.show(facts);
        showOnly(pane.control());
    }

    private void showOnly(Control shown) {
        Stream.of(message.control(), pane.control()).forEach(child -> Widgets.show(child, child == shown));
        layOut();
    }

    private void layOut() {
        scroller.setMinHeight(page.computeSize(scroller.getClientArea().width, SWT.DEFAULT, true).y);
        page.layout(true, true);
    }
}
