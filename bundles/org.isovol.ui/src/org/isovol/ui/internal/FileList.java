package org.isovol.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A list of files in the preferences. One is added only if it can be read. */
final class FileList {
    private final List<Path> files;
    private final TableViewer viewer;

    /** Takes two cells of a grid. The noun is part of the widgets' ids. */
    FileList(
            Composite parent,
            Session session,
            String noun,
            String heading,
            List<Path> start,
            FileChooser.Kind kind,
            Function<Path, ?> reader) {
        files = new ArrayList<>(start);
        Columns<Path> table = Columns.table(parent, SWT.SINGLE, "files" + noun, Path.class);
        table.stretch(table.text(heading, 30, Path::toString));
        viewer = table.viewer();
        Widgets.fill(viewer.getTable());
        viewer.setInput(files);
        Composite buttons = Widgets.row(parent);
        Widgets.button(
                buttons,
                SWT.PUSH,
                "add" + noun,
                "Add…",
                () -> session.files()
                        .open("Add " + noun.toLowerCase(Locale.ROOT), kind)
                        .ifPresent(file -> session.tasks()
                                .run("Reading " + file.getFileName(), () -> reader.apply(file), read -> add(file))));
        Widgets.button(buttons, SWT.PUSH, "remove" + noun, "Remove", () -> {
            files.removeIf(file -> file.equals(viewer.getStructuredSelection().getFirstElement()));
            viewer.refresh();
        });
    }

    private void add(Path file) {
        if (!viewer.getTable().isDisposed() && !files.contains(file)) {
            files.add(file);
            viewer.refresh();
        }
    }

    List<Path> files() {
        return List.copyOf(files);
    }
}
