package org.isovol.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonmark.node.Node;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** A wrapping text that can be copied. Its links are followed by a click, or by Tab and Enter. */
final class LinkedText {
    /**
     * What all the texts of a page share.
     *
     * @param follow is given the destination of a link that was chosen
     * @param reveal scrolls to a control that the keyboard has reached
     */
    record Style(PageColours colours, Font code, Consumer<String> follow, Consumer<Control> reveal) {}

    /** A link's characters, from the first to just after the last. */
    private record Span(int start, int end, String destination) {}

    private final StyledText widget;
    private final Style style;
    private final List<Span> links = new ArrayList<>();

    private LinkedText(Composite parent, InlineText content, Style style) {
        this.style = style;
        boolean linked = content.runs().stream().anyMatch(run -> run.link().isPresent());
        widget = PageColours.paint(new StyledText(parent, SWT.WRAP | SWT.READ_ONLY), style.colours.paper());
        widget.setForeground(style.colours.ink());
        widget.setCaret(null);
        widget.setText(content.text());
        int start = 0;
        for (InlineText.Run run : content.runs()) {
            int end = start + run.text().length();
            widget.setStyleRange(range(run, start));
            if (run.link().isPresent()) {
                boolean continues = !links.isEmpty() && links.getLast().end == start;
                links.add(new Span(
                        continues ? links.removeLast().start : start,
                        end,
                        run.link().get()));
            }
            start = end;
        }
        widget.addListener(SWT.Traverse, this::traverse);
        widget.addListener(SWT.FocusOut, event -> widget.setSelection(0));
        if (linked) {
            widget.addListener(SWT.MouseUp, this::click);
            widget.addListener(
                    SWT.MouseMove,
                    event -> widget.setCursor(
                            linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        }
    }

    static StyledText create(Composite parent, Node node, Style style) {
        return new LinkedText(parent, InlineText.of(node), style).widget;
    }

    private StyleRange range(InlineText.Run run, int start) {
        StyleRange range = new StyleRange(start, run.text().length(), null, null);
        range.fontStyle = (run.bold() ? SWT.BOLD : SWT.NORMAL) | (run.italic() ? SWT.ITALIC : SWT.NORMAL);
        if (run.code()) {
            range.font = style.code;
        }
        if (run.link().isPresent()) {
            range.foreground = style.colours.link();
            range.underline = true;
        }
        return range;
    }

    private Optional<Span> linkAt(Event event) {
        int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
        return links.stream()
                .filter(link -> link.start <= offset && offset <= link.end)
                .findFirst();
    }

    private void click(Event event) {
        if (event.button == 1 && widget.getSelectionCount() == 0) {
            linkAt(event).ifPresent(this::follow);
        }
    }

    /** Later, since the next page disposes of this widget, which has not finished with the event. */
    private void follow(Span link) {
        widget.getDisplay().asyncExec(() -> {
            if (!widget.isDisposed()) {
                style.follow.accept(link.destination);
            }
        });
    }

    private void traverse(Event event) {
        Point selected = widget.getSelection();
        if (event.detail == SWT.TRAVERSE_RETURN) {
            links.stream()
                    .filter(link -> selected.equals(new Point(link.start, link.end)))
                    .findFirst()
                    .ifPresent(this::follow);
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            boolean forward = event.detail == SWT.TRAVERSE_TAB_NEXT;
            Optional<Span> next = (forward ? links : links.reversed())
                    .stream()
                            .filter(link -> selected.x == selected.y
                                    || (forward ? link.start >= selected.y : link.end <= selected.x))
                            .findFirst();
            event.doit = true;
            next.ifPresent(link -> {
                event.detail = SWT.TRAVERSE_NONE;
                widget.setSelection(link.start, link.end);
                style.reveal.accept(widget);
            });
        }
    }
}
