package org.isovol.ui.internal.library;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.ReferenceData;
import org.isovol.core.Settings;
import org.isovol.library.LabLibrary;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.PhaseFamily;
import org.isovol.model.Words;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.LatestJob;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.StatusLine;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Review;

/** The library view: every reference value with its source, and the laboratory's own values to edit. */
public final class LibraryPart {
    private static final List<PhaseFamily> LISTED =
            List.of(PhaseFamily.DIMETHYL, PhaseFamily.PHENYL_5, PhaseFamily.PHENYL_50, PhaseFamily.WAX);

    private final Session session;
    private final LatestJob searching;
    private final Text search;
    private final Label count;
    private final Button edit;
    private final Button remove;
    private final Button addRun;
    private final TableColumns<Listing.Row> entries;
    private final Label about;
    private final TableColumns<LibraryValue> values;
    private Optional<ReferenceData> shown = Optional.empty();

    @Inject
    public LibraryPart(Composite parent, Session session) {
        this.session = session;
        searching = new LatestJob(session.jobs());
        Composite root = Widgets.fill(Widgets.page(StatusLine.above(parent, session), 1));
        Composite row = Widgets.row(root);
        search = Widgets.id(new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "librarySearch");
        search.setMessage(LibraryMessages.LibraryPart_nameSynonymCas);
        search.setLayoutData(new RowData(240, SWT.DEFAULT));
        search.addListener(SWT.Modify, event -> list());
        Widgets.button(row, SWT.PUSH, "importLibrary", LibraryMessages.LibraryPart_import, this::importFile);
        Widgets.button(row, SWT.PUSH, "newEntry", LibraryMessages.LibraryPart_newEntry, () -> edit(Optional.empty()));
        edit = Widgets.button(row, SWT.PUSH, "editEntry", LibraryMessages.LibraryPart_edit, () -> edit(selected()));
        edit.setToolTipText(LibraryMessages.LibraryPart_ownValuesGo);
        remove = Widgets.button(row, SWT.PUSH, "removeEntry", LibraryMessages.LibraryPart_remove, this::remove);
        remove.setToolTipText(LibraryMessages.LibraryPart_removesOneOwn);
        addRun = Widgets.button(row, SWT.PUSH, "addRun", LibraryMessages.LibraryPart_addRunsPeaks, this::addRun);
        addRun.setToolTipText(LibraryMessages.LibraryPart_keepsMeasuredIndices);
        Help.button(row, this);
        count = Widgets.id(Widgets.label(row, ""), "libraryCount");

        SashForm halves = Widgets.fill(new SashForm(root, SWT.HORIZONTAL));
        entries = entries(halves);
        Composite detail = Widgets.grid(halves, 1);
        about = Widgets.id(Widgets.paragraph(detail, ""), "entryNames");
        values = values(detail);
        halves.setWeights(2, 1);
        halves.setSashWidth(8);

        entries.viewer().addSelectionChangedListener(event -> describe());
        entries.viewer().addDoubleClickListener(event -> edit(selected()));
        root.addListener(SWT.Dispose, event -> searching.cancel());
        session.listen(root, change -> refresh());
        describe();
        refresh();
    }

    private static TableColumns<Listing.Row> entries(Composite parent) {
        TableColumns<Listing.Row> table = TableColumns.table(parent, SWT.SINGLE, "entries", Listing.Row.class);
        TableColumn names = table.text(
                LibraryMessages.LibraryPart_name, 30, row -> row.entry().name());
        table.text("CAS", 9, row -> row.entry().cas().stream().findFirst().orElse(""));
        for (PhaseFamily family : LISTED) {
            TableColumn column = table.number(Words.capitalised(family.label()), 1, 0, row -> row.index(family));
            column.setToolTipText(NLS.bind(
                    LibraryMessages.LibraryPart_meanIndicesLike,
                    family.example().name()));
        }
        table.text(LibraryMessages.LibraryPart_other, 9, row -> row.others(LISTED));
        table.text(LibraryMessages.LibraryPart_library, 9, Listing.Row::library);
        table.stretch(names);
        return table;
    }

    private static TableColumns<LibraryValue> values(Composite parent) {
        TableColumns<LibraryValue> table = TableColumns.table(parent, SWT.SINGLE, "values", LibraryValue.class);
        table.text(LibraryMessages.LibraryPart_phase, 14, value -> value.phase().label());
        table.number(LibraryMessages.LibraryPart_index, 1, 0, value -> OptionalDouble.of(value.index()));
        table.number("SD", 1, 0, value -> OptionalDouble.of(value.uncertainty()));
        table.stretch(table.text(
                LibraryMessages.LibraryPart_source,
                14,
                value -> (value.estimated() ? LibraryMessages.LibraryPart_estimate + " " : "") + value.source()));
        Widgets.fill(table.viewer().getTable());
        return table;
    }

    @Focus
    public void focus() {
        session.libraries().resume();
        search.setFocus();
    }

    private void refresh() {
        addRun.setEnabled(
                session.review().flatMap(review -> review.validation().model()).isPresent());
        Optional<ReferenceData> present = session.libraries().data();
        if (!present.equals(shown)) {
            shown = present;
            list();
        }
    }

    private void list() {
        String text = search.getText().strip();
        session.libraries().resume();
        shown.ifPresent(data -> searching.start(
                LibraryMessages.LibraryPart_searchingTheLibraries,
                () -> Listing.of(data, text),
                outcome -> outcome.value().ifPresent(this::show)));
    }

    private void show(Listing listing) {
        entries.viewer().setInput(listing.rows());
        entries.viewer()
                .setSelection(
                        new StructuredSelection(listing.rows().stream().limit(1).toList()), true);
        count.setText(listing.summary());
        count.requestLayout();
        describe();
    }

    private Optional<Listing.Row> selected() {
        return entries.viewer().getStructuredSelection().getFirstElement() instanceof Listing.Row row
                ? Optional.of(row)
                : Optional.empty();
    }

    private void describe() {
        Optional<LibraryEntry> entry = selected().map(Listing.Row::entry);
        boolean own = selected().filter(Listing.Row::own).isPresent();
        Widgets.setText(about, entry.map(LibraryPart::names).orElse(LibraryMessages.LibraryPart_selectEntrySee));
        values.viewer().setInput(entry.map(LibraryEntry::values).orElse(List.of()));
        edit.setText(
                own || entry.isEmpty() ? LibraryMessages.LibraryPart_edit : LibraryMessages.LibraryPart_addOwnValue);
        edit.setEnabled(entry.isPresent());
        remove.setEnabled(own);
        edit.requestLayout();
    }

    private static String names(LibraryEntry entry) {
        return Words.abridged(
                entry.name()
                        + (entry.synonyms().isEmpty()
                                ? ""
                                : NLS.bind(LibraryMessages.LibraryPart_also, String.join("; ", entry.synonyms()))),
                180);
    }

    private void importFile() {
        session.files()
                .open(LibraryMessages.LibraryPart_importLibrary, FileChooser.Kind.LIBRARY)
                .ifPresent(file -> session.jobs()
                        .run(
                                LibraryMessages.LibraryPart_readingTheLibrary,
                                () -> UserPreferences.openLibrary(file),
                                read -> {
                                    UserPreferences.set(
                                            Settings.LIBRARIES,
                                            Stream.concat(
                                                            UserPreferences.get(Settings.LIBRARIES).stream(),
                                                            Stream.of(file))
                                                    .distinct()
                                                    .toList());
                                    session.libraries().load();
                                    List<String> notes = read.stream()
                                            .flatMap(library -> library.notes().stream())
                                            .toList();
                                    if (!notes.isEmpty()) {
                                        MessageDialog.openInformation(
                                                Widgets.shell(),
                                                LibraryMessages.LibraryPart_importLibrary,
                                                Widgets.literal(String.join("\n\n", notes)));
                                    }
                                }));
    }

    private void edit(Optional<Listing.Row> row) {
        Optional<LibraryEntry> own = row.filter(Listing.Row::own).map(Listing.Row::entry);
        EntryDialog dialog =
                new EntryDialog(own.or(() -> row.map(other -> other.entry().withValues(List.of()))));
        if (dialog.open() == Window.OK) {
            LibraryEntry edited = dialog.entry();
            save(library -> own.map(library::without).orElse(library).with(edited));
            search.setText(edited.name());
        }
    }

    private void remove() {
        selected()
                .map(Listing.Row::entry)
                .filter(entry -> MessageDialog.openConfirm(
                        Widgets.shell(),
                        LibraryMessages.LibraryPart_removeEntry,
                        Widgets.literal(NLS.bind(LibraryMessages.LibraryPart_removeFromOwn, entry.name()))))
                .ifPresent(entry -> save(library -> library.without(entry)));
    }

    private void addRun() {
        Review review = session.review().orElseThrow();

        session.jobs()
                .run(
                        LibraryMessages.LibraryPart_findingRunsPhases,
                        () -> ConfirmedPeaks.of(
                                review, UserPreferences.referenceData().references()),
                        peaks -> {
                            RunDialog dialog = new RunDialog(peaks);
                            if (dialog.open() == Window.OK) {
                                List<LibraryEntry> added = dialog.entries();
                                save(library -> library.withRun(review.project().run(), added));
                            }
                        });
    }

    private void save(UnaryOperator<LabLibrary> change) {
        session.jobs()
                .run(
                        LibraryMessages.LibraryPart_savingYourValues,
                        () -> UserPreferences.editOwnValues(change),
                        saved -> session.libraries().load());
    }
}
