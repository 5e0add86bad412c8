package org.isovol.ui.internal.plane;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Task;
import org.isovol.ui.internal.Widgets;

/** What the simulation view shows while nothing is open. */
final class Welcome {
    private Welcome() {}

    static Composite create(Composite parent, Session session) {
        Composite page = Widgets.page(parent, 1);
        Composite middle = Widgets.grid(page, 1);
        ((GridLayout) middle.getLayout()).verticalSpacing = 14;
        GridDataFactory.swtDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.CENTER)
                .applyTo(middle);
        Label title = Widgets.label(middle, "Which identifications cannot be right?");
        title.setFont(new LocalResourceManager(JFaceResources.getResources(), title)
                .create(FontDescriptor.createFrom(title.getFont()).increaseHeight(6)));
        Widgets.label(middle, "Isovol fits a retention model to your GC×GC peak list and judges every name by it.");
        Composite first = Widgets.grid(middle, 2);
        Stream.of(Task.OPEN_PEAKS, Task.OPEN_EXAMPLE)
                .forEach(task -> GridDataFactory.swtDefaults().hint(190, 44).applyTo(task.button(first, session)));
        Link more = Widgets.id(new Link(middle, SWT.NONE), "more");
        more.setText("Or <a href=\"OPEN_PROJECT\">open a saved project</a>, or <a href=\"SIMULATE\">simulate a compound"
                + " list</a> with a saved model.");
        more.addListener(SWT.Selection, event -> Task.valueOf(event.text).run(session));
        Stream.of(middle.getChildren()).forEach(GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER)::applyTo);
        return page;
    }
}
