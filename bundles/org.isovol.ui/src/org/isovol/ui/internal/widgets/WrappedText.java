package org.isovol.ui.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/**
 * A paragraph across a grid whose text changes often. It is a link widget without links, since GTK takes several times
 * as long to measure and place a label that wraps.
 */
public final class WrappedText {
    private final Link link;

    public WrappedText(Composite parent, String id) {
        link = Widgets.id(Widgets.wide(new Link(parent, SWT.WRAP | SWT.NO_FOCUS)), id);
    }

    /** A link widget has no escape for its tags, so an invisible word joiner keeps a text from closing one. */
    public static String escaped(String text) {
        return Widgets.literal(text).replace(">", "\u2060>");
    }

    public Link control() {
        return link;
    }

    /** Shows a text literally, and makes room for it. */
    public void setText(String text) {
        String markup = escaped(text);
        if (!markup.equals(link.getText())) {
            link.setText(markup);
            link.requestLayout();
        }
    }
}
