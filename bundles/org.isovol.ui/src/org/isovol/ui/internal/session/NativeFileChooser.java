package org.isovol.ui.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.widgets.Widgets;

/** The system's own file dialogs, which open in the folder last used. */
final class NativeFileChooser implements FileChooser {
    @Override
    public Optional<Path> open(String title, Kind kind) {
        return show(dialog(SWT.OPEN, title, kind));
    }

    @Override
    public Optional<Path> save(String title, Kind kind, String suggestedName) {
        FileDialog dialog = dialog(SWT.SAVE, title, kind);
        dialog.setFileName(suggestedName);
        dialog.setOverwrite(true);
        return show(dialog).flatMap(file -> withExtension(file, kind));
    }

    /** Appends a missing extension. The system's dialog has not asked about replacing that file, so this does. */
    private static Optional<Path> withExtension(Path file, Kind kind) {
        String name = String.valueOf(file.getFileName());
        String extension = "." + kind.extensions().getFirst();
        if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
            return Optional.of(file);
        }
        return Optional.of(file.resolveSibling(name + extension))
                .filter(full -> !Files.exists(full)
                        || MessageDialog.openQuestion(
                                Widgets.shell(),
                                SessionMessages.NativeFileChooser_replaceFile,
                                NLS.bind(
                                        SessionMessages.NativeFileChooser_existsReplaceIt,
                                        Widgets.literal(name),
                                        extension)));
    }

    private static FileDialog dialog(int style, String title, Kind kind) {
        FileDialog dialog = new FileDialog(Widgets.shell(), style);
        dialog.setText(title);
        dialog.setFilterNames(new String[] {
            kind.name() + " (" + String.join(", ", kind.extensions()) + ")", SessionMessages.NativeFileChooser_allFiles
        });
        String patterns = kind.extensions().stream()
                .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                .collect(Collectors.joining(";"));
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        UserPreferences.folder().ifPresent(dialog::setFilterPath);
        return dialog;
    }

    private static Optional<Path> show(FileDialog dialog) {
        Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
        file.ifPresent(chosen -> UserPreferences.rememberFolder(dialog.getFilterPath()));
        return file;
    }
}
