package org.isovol.ui.internal.session;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.isovol.ui.internal.widgets.Widgets;

/**
 * The line at the foot of a view: a message, and the work that is under way with a link to cancel it. Work that is over
 * at once is not shown. The line keeps its height, so that the view does not jump.
 */
public final class StatusLine {
    private static final int DELAY_MS = 300;
    private static final int BAR_WIDTH = 140;
    private static final int STEPS = 100;

    private final Session session;
    private final Label message;
    private final Label task;
    private final Composite holder;
    private final Link work;
    private final Runnable update = this::update;
    private boolean polling;

    public StatusLine(Composite parent, Session session) {
        this.session = session;
        Composite line = Widgets.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .extendedMargins(6, 6, 0, 3)
                .applyTo(line);
        message = Widgets.id(Widgets.wide(Widgets.label(line, "")), "status");
        task = Widgets.label(line, "");
        holder = new Composite(line, SWT.NONE);
        holder.setLayout(new FillLayout());
        GridDataFactory.swtDefaults().hint(BAR_WIDTH, 10).applyTo(holder);
        work = Widgets.id(new Link(line, SWT.NONE), "cancelTasks");
        work.setText(SessionMessages.StatusLine_cancel);
        GridDataFactory.swtDefaults().applyTo(work);
        ((GridData) line.getLayoutData()).heightHint = line.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        work.addListener(SWT.Selection, event -> {
            if (session.jobs().current().isPresent()) {
                session.jobs().cancelAll();
            } else if (isOutdated()) {
                session.judgeAgain();
            }
        });
        Stream.of(holder, work).forEach(control -> Widgets.show(control, false));
        update();
        session.listen(line, change -> {
            if (session.jobs().current().isEmpty()) {
                update();
            } else if (!polling) {
                poll();
            }
        });
    }

    /** Adds a line without a message to a view, and returns the grid above it. */
    public static Composite above(Composite view, Session session) {
        Composite root = Widgets.grid(view, 1);
        Composite content = Widgets.fill(Widgets.grid(root, 1));
        new StatusLine(root, session).show("", "");
        return content;
    }

    /** Shows a text. The tool tip may be empty. */
    public void show(String text, String toolTip) {
        message.setText(Widgets.literal(text));
        message.setToolTipText(toolTip.isEmpty() ? null : Widgets.literal(toolTip));
    }

    private boolean isOutdated() {
        return session.project().filter(open -> !open.isJudged()).isPresent() && !session.isRefitting();
    }

    private void poll() {
        polling = true;
        work.getDisplay().timerExec(DELAY_MS, update);
    }

    private void update() {
        if (work.isDisposed()) {
            return;
        }
        Optional<String> current = session.jobs().current();
        String text = current.map(name -> name + "…")
                .orElse(isOutdated() ? SessionMessages.StatusLine_verdictsOlderThan : "");
        if (!Widgets.literal(text).equals(task.getText())) {
            Widgets.setText(task, text);
            work.setText(
                    current.isPresent() ? SessionMessages.StatusLine_cancel : SessionMessages.StatusLine_judgeAgain);
            Widgets.show(work, !text.isEmpty());
            work.requestLayout();
            Widgets.show(holder, current.isPresent());
        }
        showBar(current.isPresent() && holder.isVisible(), session.jobs().progress());
        polling = false;
        work.getDisplay().timerExec(-1, update);
        current.ifPresent(any -> poll());
    }

    /** Creates or disposes the bar. Under GTK even a hidden bar keeps animating, which delays every repaint. */
    private void showBar(boolean wanted, OptionalDouble done) {
        int style = done.isPresent() ? SWT.NONE : SWT.INDETERMINATE;
        Stream.of(holder.getChildren())
                .filter(bar -> !wanted || (bar.getStyle() & SWT.INDETERMINATE) != style)
                .forEach(Control::dispose);
        if (wanted && holder.getChildren().length == 0) {
            new ProgressBar(holder, style).requestLayout();
        }
        done.ifPresent(share -> ((ProgressBar) holder.getChildren()[0]).setSelection((int) (STEPS * share)));
    }
}
