package org.isovol.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * The window that shows the manual. Each shell has its own, because a modal wizard blocks every window but its
 * children.
 */
final class HelpWindow {
    /** The largest size at which it opens, in points. */
    private static final int WIDTH = 860;

    private static final int HEIGHT = 900;

    /** A page that was left, and how far it was scrolled. */
    private record Visit(ManualPage page, int top) {}

    private final Shell shell;
    private final Button back;
    private final PageView view;
    private final Deque<Visit> history = new ArrayDeque<>();

    private HelpWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText(HelpMessages.HelpWindow_isovolHelp);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(shell);
        Composite bar = new Composite(shell, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(4).applyTo(bar);
        GridDataFactory.fillDefaults().applyTo(bar);
        back = button(bar, HelpMessages.HelpWindow_back, this::goBack);
        button(bar, HelpMessages.HelpWindow_contents, () -> show(parent, PageAddress.CONTENTS));
        button(bar, HelpMessages.HelpWindow_glossary, () -> HelpCommand.GLOSSARY.run(parent));
        Text search = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage(HelpMessages.HelpWindow_searchTheManual);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL && !search.getText().isBlank()) {
                go(ManualSearch.results(search.getText()));
            }
        });
        view = new PageView(shell, this::follow);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(view.control());

        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(WIDTH, screen.width);
        int height = Math.min(HEIGHT, screen.height * 9 / 10);
        shell.setBounds(screen.x + screen.width - width, screen.y + (screen.height - height) / 2, width, height);
        shell.open();
    }

    static void show(Shell parent, PageAddress address) {
        String missing = NLS.bind(HelpMessages.HelpWindow_manualNoPage, address.path());
        show(parent, ManualPage.read(address).orElseGet(() -> ManualPage.parse(address, missing)));
    }

    static void show(Shell parent, ManualPage page) {
        String key = HelpWindow.class.getName();
        HelpWindow window = parent.getData(key) instanceof HelpWindow open && !open.shell.isDisposed()
                ? open
                : new HelpWindow(parent);
        parent.setData(key, window);
        window.shell.setMinimized(false);
        window.shell.setActive();
        window.go(page);
    }

    private static Button button(Composite bar, String text, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void go(ManualPage page) {
        view.page()
                .filter(shown -> !isSame(shown, page))
                .ifPresent(shown -> history.push(new Visit(shown, view.top())));
        view.show(page);
        back.setEnabled(!history.isEmpty());
    }

    /** One key press can ask for help twice, as a key and as the system's request. */
    private static boolean isSame(ManualPage one, ManualPage other) {
        return one.address().equals(other.address())
                && InlineText.of(one.document()).equals(InlineText.of(other.document()));
    }

    private void goBack() {
        Visit visit = history.pop();
        view.show(visit.page);
        view.scrollTo(visit.top);
        back.setEnabled(!history.isEmpty());
    }

    private void follow(String link) {
        if (PageAddress.isExternal(link)) {
            Program.launch(link);
        } else {
            view.page()
                    .ifPresent(page ->
                            show((Shell) shell.getParent(), page.address().resolve(link)));
        }
    }
}
