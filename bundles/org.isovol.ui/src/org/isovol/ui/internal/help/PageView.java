package org.isovol.ui.internal.help;

import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.node.Node;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Shows one page at a time, at the width of the window, and scrolls it by mouse and keyboard. */
final class PageView {
    /** In points: how far an arrow key scrolls. */
    private static final int STEP = 40;

    private final ScrolledComposite scroller;
    private final Consumer<String> follow;
    private Optional<ManualPage> page = Optional.empty();

    /** @param follow is given the destination of a link that was chosen */
    PageView(Composite parent, Consumer<String> follow) {
        this.follow = follow;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setAlwaysShowScrollBars(true);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(STEP);
        scroller.addListener(SWT.Resize, event -> fit());
        Listener keys = this::keyPressed;
        scroller.getDisplay().addFilter(SWT.KeyDown, keys);
        scroller.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.KeyDown, keys));
    }

    Control control() {
        return scroller;
    }

    Optional<ManualPage> page() {
        return page;
    }

    /** Shows a page from the heading that its address names. */
    void show(ManualPage shown) {
        page = Optional.of(shown);
        Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
        BlockWidgets widgets = new BlockWidgets(scroller, shown.address(), follow, this::reveal);
        Optional<Control> start = Optional.empty();
        for (ManualPage.Section section : shown.sections()) {
            for (Node block : section.blocks()) {
                Control control = widgets.add(block);
                if (start.isEmpty() && section.anchor().equals(shown.address().anchor())) {
                    start = Optional.of(control);
                }
            }
        }
        scroller.setContent(widgets.page());
        fit();
        widgets.page().layout();
        start.orElse(widgets.page()).setFocus();
        scrollTo(start.map(control -> control.getLocation().y).orElse(0));
    }

    int top() {
        return scroller.getOrigin().y;
    }

    void scrollTo(int top) {
        scroller.setOrigin(0, top);
    }

    private void reveal(Control control) {
        scroller.showControl(control);
    }

    private void fit() {
        if (scroller.getContent() != null) {
            scroller.setMinHeight(scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }
    }

    private void keyPressed(Event event) {
        Control control = event.widget instanceof Control focused ? focused : null;
        while (control != null && control != scroller) {
            control = control.getParent();
        }
        if (control == null) {
            return;
        }
        int screen = scroller.getClientArea().height - STEP;
        scrollTo(
                switch (event.keyCode) {
                    case SWT.ARROW_UP -> top() - STEP;
                    case SWT.ARROW_DOWN -> top() + STEP;
                    case SWT.PAGE_UP -> top() - screen;
                    case SWT.PAGE_DOWN, SWT.SPACE -> top() + screen;
                    case SWT.HOME -> 0;
                    case SWT.END -> scroller.getMinHeight();
                    default -> top();
                });
    }
}
