package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.library.Library;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.Words;
import org.isovol.ui.internal.Columns;
import org.isovol.ui.internal.Examples;
import org.isovol.ui.internal.FileChooser;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Widgets;

/** Chooses the peak list, and shows what was read from it. */
final class SourcePage extends StepPage {
    private final Session session;
    private final Optional<Path> first;
    private final Consumer<Source> loaded;
    private FileField<Source> file;
    private Columns<Peak> preview;
    private Label summary;

    SourcePage(Session session, Path first, Consumer<Source> loaded) {
        this(session, Optional.of(first), loaded);
    }

    SourcePage(Session session, Optional<Path> first, Consumer<Source> loaded) {
        super("Peak list");
        this.session = session;
        this.first = first;
        this.loaded = loaded;
    }

    @Override
    void fill(Composite content) {
        Composite line = Widgets.wide(Widgets.grid(content, 4));
        Widgets.label(line, "File");
        Library library = session.shelf().library();
        file = new FileField<>(
                line, "peaks", session, FileChooser.Kind.TABLE, path -> Source.read(path, library), this::changed);
        Widgets.menuButton(
                line,
                "examples",
                "Examples",
                menu -> Examples.NAMES.forEach(name -> Widgets.item(
                        menu,
                        SWT.PUSH,
                        name,
                        Words.capitalised(name),
                        () -> session.tasks().run("Opening the example", () -> Examples.file(name), file::set))));
        preview = Columns.table(content, SWT.SINGLE, "preview", Peak.class);
        Source.addColumns(preview, Function.identity());
        Widgets.fill(preview.viewer().getTable());
        summary = Widgets.id(Widgets.paragraph(content, ""), "summary");
        first.ifPresentOrElse(file::set, this::changed);
    }

    private void changed() {
        List<Peak> peaks = file.value().map(source -> source.run().peaks()).orElse(List.of());
        preview.viewer().setInput(peaks);
        summary.setText(
                peaks.isEmpty()
                        ? "A peak list has the columns Name, RT1 (min), RT2 (s), and the reference indices RI1 and RI2."
                        : Numbers.count(peaks.size(), "peak") + ", of which "
                                + peaks.stream()
                                        .filter(peak -> peak.compound().index1().isPresent())
                                        .count() + " have a reference index on the first column and "
                                + peaks.stream()
                                        .filter(peak -> peak.compound().index2().isPresent())
                                        .count() + " on the second.");
        summary.requestLayout();
        file.value().ifPresent(loaded);
        check();
    }

    @Override
    String inspect() {
        Source source = file.checked().orElseThrow(() -> new Pending("Choose a peak list."));
        if (source.run().peaks().stream()
                .allMatch(peak -> peak.compound().index1().isEmpty())) {
            return "No peak has a reference index, so none can be judged. Add the columns RI1 and RI2 to the list,"
                    + " or a library in the preferences.";
        }
        return source.method().isPresent()
                ? "The method was found beside the list. Press Finish, or Next to check each step."
                : "Check that the peaks were read as you meant them, then go on to the method.";
    }
}
