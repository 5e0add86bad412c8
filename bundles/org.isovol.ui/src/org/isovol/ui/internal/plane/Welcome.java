package org.isovol.ui.internal.plane;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.isovol.ui.host.MenuCommand;
import org.isovol.ui.host.Workstation;
import org.isovol.ui.internal.commands.ViewCommand;
import org.isovol.ui.internal.help.HelpCommand;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.Widgets;

/** What the simulation view shows while nothing is open. */
final class Welcome {
    private static final int BUTTON_WIDTH = 210;
    private static final GridDataFactory LARGE = GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, 44);

    private Welcome() {}

    static Composite create(Composite parent, Session session) {
        Composite page = Widgets.page(parent, 1);
        Composite middle = Widgets.grid(page, 1);
        ((GridLayout) middle.getLayout()).verticalSpacing = 14;
        GridDataFactory.swtDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.CENTER)
                .applyTo(middle);
        Label title = Widgets.label(middle, PlaneMessages.Welcome_whichIdentificationsCannot);
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), title)
                .create(FontDescriptor.createFrom(title.getFont()).increaseHeight(6)));
        session.workstation().ifPresentOrElse(host -> inHost(middle, session, host), () -> alone(middle, session));
        showWork(middle, session);
        for (Control control : middle.getChildren()) {
            (control.getLayoutData() instanceof GridData data
                            ? GridDataFactory.createFrom(data)
                            : GridDataFactory.swtDefaults())
                    .align(SWT.CENTER, SWT.CENTER)
                    .applyTo(control);
        }
        return page;
    }

    /** Judging a first file takes some seconds, in which this page would otherwise seem to do nothing. */
    private static void showWork(Composite parent, Session session) {
        Label work = new Label(parent, SWT.CENTER);
        work.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.swtDefaults().hint(2 * BUTTON_WIDTH, SWT.DEFAULT).applyTo(work);
        session.listen(
                work,
                change -> work.setText(session.opening()
                        .current()
                        .map(name -> Widgets.literal(name) + "…")
                        .orElse("")));
    }

    private static void alone(Composite parent, Session session) {
        Widgets.label(parent, PlaneMessages.Welcome_isovolFitsRetention);
        Widgets.label(parent, PlaneMessages.Welcome_dropPeakList);
        Composite buttons = Widgets.grid(parent, 3);
        Stream.of(ViewCommand.OPEN_PEAKS, ViewCommand.OPEN_RUN, ViewCommand.OPEN_EXAMPLE)
                .forEach(task -> LARGE.applyTo(task.button(buttons, session)));
        link(parent, session, PlaneMessages.Welcome_newIsovolTutorial);
        link(parent, session, PlaneMessages.Welcome_methodLadderUse);
        link(parent, session, PlaneMessages.Welcome_simulateCompoundsUnder);
    }

    private static void inHost(Composite parent, Session session, Workstation host) {
        Label status = Widgets.id(new Label(parent, SWT.WRAP | SWT.CENTER), "hostStatus");
        GridDataFactory.swtDefaults().hint(2 * BUTTON_WIDTH, SWT.DEFAULT).applyTo(status);
        Composite line = Widgets.grid(parent, 2);
        List<Button> buttons = host.startCommands().stream()
                .map(offer -> Widgets.button(line, SWT.PUSH, offer.id(), offer.label(), offer.action()))
                .toList();
        buttons.forEach(LARGE::applyTo);
        Runnable refresh = () -> {
            Widgets.setText(status, host.status());
            List<MenuCommand> offers = host.startCommands();
            IntStream.range(0, buttons.size())
                    .forEach(i -> buttons.get(i).setEnabled(offers.get(i).enabled()));
        };
        refresh.run();
        session.listen(parent, change -> refresh.run());
        link(parent, session, PlaneMessages.Welcome_openPeakList);
    }

    private static void link(Composite parent, Session session, String text) {
        Link link = Widgets.id(new Link(parent, SWT.NONE), "more");
        link.setText(text);
        link.addListener(SWT.Selection, event -> {
            if (event.text.equals(HelpCommand.TUTORIAL.name())) {
                HelpCommand.TUTORIAL.run(link.getShell());
            } else {
                ViewCommand.valueOf(event.text).run(session);
            }
        });
    }
}
