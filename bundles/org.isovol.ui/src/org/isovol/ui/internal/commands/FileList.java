package org.isovol.ui.internal.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.isovol.core.Setting;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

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
            Setting<List<Path>> setting,
            FileChooser.Kind kind,
            Consumer<Path> check) {
        files = new ArrayList<>(UserPreferences.get(setting));
        TableColumns<Path> table = TableColumns.table(parent, SWT.SINGLE, "files" + noun, Path.class);
        table.stretch(table.text(heading, 30, Path::toString));
        viewer = table.viewer();
        Widgets.fill(viewer.getTable());
        viewer.setInput(files);

        Composite buttons = Widgets.row(parent);
        Widgets.button(
                buttons,
                SWT.PUSH,
                "add" + noun,
                CommandsMessages.FileList_add,
                () -> session.files()
                        .open(NLS.bind(CommandsMessages.FileList_addPattern, noun.toLowerCase(Locale.ROOT)), kind)
                        .ifPresent(file -> session.jobs()
                                .run(
                                        NLS.bind(CommandsMessages.FileList_reading, file.getFileName()),
                                        () -> {
                                            check.accept(file);
                                            return file;
                                        },
                                        this::add)));
        Widgets.button(buttons, SWT.PUSH, "remove" + noun, CommandsMessages.FileList_remove, () -> {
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
