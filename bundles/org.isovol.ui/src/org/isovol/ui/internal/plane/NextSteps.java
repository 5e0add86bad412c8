package org.isovol.ui.internal.plane;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isovol.io.Sources;
import org.isovol.ui.host.MenuCommand;
import org.isovol.ui.host.Notice;
import org.isovol.ui.host.Workstation;
import org.isovol.ui.internal.commands.OpenActions;
import org.isovol.ui.internal.commands.ViewCommand;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.ShownRun;
import org.isovol.ui.internal.widgets.Widgets;

/** The bar above the plane: what a run lacks and the next steps, or a warning that a signal does not fit. */
final class NextSteps {
    private final Session session;
    private final Composite bar;
    private final Label icon;
    private final Label text;
    private final Composite buttons;
    private Optional<String> warning = Optional.empty();
    private List<MenuCommand> offered = List.of();

    NextSteps(Composite parent, Session session) {
        this.session = session;
        bar = Widgets.wide(Widgets.grid(parent, 3));
        icon = new Label(bar, SWT.NONE);
        icon.setImage(JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
        GridDataFactory.swtDefaults().applyTo(icon);
        text = Widgets.id(Widgets.paragraph(bar, ""), "missing");
        buttons = Widgets.grid(bar, 1);
        Widgets.show(bar, false);
        session.listen(bar, change -> refresh());
    }

    void setWarning(Optional<String> sentences) {
        warning = sentences;
        refresh();
    }

    private void refresh() {
        Optional<Notice> notice = notice().filter(any -> session.preview().isEmpty());
        String sentences = warning.or(() -> notice.map(Notice::text)).orElse("");
        if (!Widgets.literal(sentences).equals(text.getText())) {
            Widgets.setText(text, sentences);
            Widgets.show(icon, warning.isPresent());
            Widgets.show(bar, !sentences.isEmpty());
        }
        offer(notice.map(Notice::steps).orElse(List.of()));
    }

    private Optional<Notice> notice() {
        Optional<Workstation> host = session.workstation();
        Optional<ShownRun> run = session.run();
        if (run.flatMap(ShownRun::file).isPresent()) {
            MenuCommand export = ViewCommand.EXPORT_PEAKS.entry(session);
            MenuCommand next = export.enabled()
                    ? new MenuCommand(export.id(), PlaneMessages.NextSteps_exportPeaks, true, export.action())
                    : ViewCommand.DETECT.entry(session);
            return Optional.of(
                    new Notice(run.get().folded().status(), List.of(next, ViewCommand.ADD_PEAKS.entry(session))));
        }
        return host.flatMap(Workstation::notice)
                .or(this::missingSignal)
                .or(() -> run.map(shown -> new Notice(
                        shown.folded().status(),
                        host.map(Workstation::startCommands).orElse(List.of()))));
    }

    /** For a saved project whose signal has been moved, or was not read. */
    private Optional<Notice> missingSignal() {
        return session.sources()
                .flatMap(Sources::signal)
                .filter(file -> session.trace().isEmpty() && !session.jobs().isRunning(OpenActions.READING_SIGNAL))
                .map(file ->
                        new Notice(NLS.bind(PlaneMessages.NextSteps_signalNotShown, file.getFileName()), List.of()));
    }

    /** Buttons are made anew only for other labels, since one may be under the pointer or have the focus. */
    private void offer(List<MenuCommand> steps) {
        boolean same = labels(steps).equals(labels(offered));
        offered = steps;
        if (!same) {
            Stream.of(buttons.getChildren()).forEach(Control::dispose);
            ((GridLayout) buttons.getLayout()).numColumns = Math.max(1, steps.size());
            IntStream.range(0, steps.size())
                    .forEach(i -> Widgets.button(
                            buttons,
                            SWT.PUSH,
                            steps.get(i).id(),
                            steps.get(i).label(),
                            () -> offered.get(i).action().run()));
            buttons.requestLayout();
        }
        IntStream.range(0, steps.size())
                .forEach(i -> buttons.getChildren()[i].setEnabled(steps.get(i).enabled()));
    }

    private static List<String> labels(List<MenuCommand> steps) {
        return steps.stream().map(MenuCommand::label).toList();
    }
}
