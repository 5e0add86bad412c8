package org.isovol.ui.internal.library;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.library.IndexPhase;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.model.Phase;
import org.isovol.ui.internal.widgets.FormDialog;
import org.isovol.ui.internal.widgets.PhaseField;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

/** Asks which peaks of a run become the laboratory's own reference values, and on which phases. */
final class RunDialog extends FormDialog {
    private final ConfirmedPeaks peaks;
    private final List<PhaseField> phases = new ArrayList<>();
    private Button consistent;
    private TableColumns<LibraryEntry> table;
    private Label count;
    private List<LibraryEntry> entries = List.of();

    RunDialog(ConfirmedPeaks peaks) {
        super(LibraryMessages.RunDialog_addRunsPeaks);
        this.peaks = peaks;
    }

    List<LibraryEntry> entries() {
        return entries;
    }

    @Override
    protected void fill(Composite content) {
        setTitle(Widgets.literal(NLS.bind(
                LibraryMessages.RunDialog_ownReferenceValues,
                peaks.review().project().run().name())));
        setMessage(LibraryMessages.RunDialog_theyServeOther);
        Composite fields = Widgets.wide(Widgets.grid(content, 2));
        for (String phase : peaks.phases()) {
            int column = phases.size() + 1;
            Widgets.label(fields, NLS.bind(LibraryMessages.RunDialog_phaseOfColumn, column));
            phases.add(new PhaseField(fields, "runPhase" + column, this::check));
            phases.getLast().set(phase);
        }
        consistent = Widgets.button(
                content, SWT.CHECK, "alsoConsistent", LibraryMessages.RunDialog_consistentPeaksToo, this::check);
        table = TableColumns.table(content, SWT.SINGLE, "confirmed", LibraryEntry.class);
        TableColumn names = table.text(LibraryMessages.RunDialog_name, 30, LibraryEntry::name);
        IntStream.range(0, phases.size())
                .forEach(i -> table.number(
                        i == 0 ? "¹I" : "²I",
                        1,
                        0,
                        entry -> entry.values().stream()
                                .filter(value -> value.phase().equals(phase(i)))
                                .mapToDouble(LibraryValue::index)
                                .findFirst()));
        table.stretch(names);
        Widgets.fill(table.viewer().getTable(), 560, 220);
        count = Widgets.paragraph(content, "");
    }

    /** The phase of a column, counted from zero. If it is blank, the values apply to that column of any method. */
    private IndexPhase phase(int position) {
        return IndexPhase.named(phases.get(position).phase().map(Phase::name).orElse("RI" + (position + 1)));
    }

    @Override
    protected void check() {
        allowIf(() -> {
            entries = peaks.entries(
                    consistent.getSelection(),
                    IntStream.range(0, phases.size()).mapToObj(this::phase).toList());
            table.viewer().setInput(entries);
            count.setText(NLS.bind(
                    LibraryMessages.RunDialog_indicesMeasuredRun,
                    Numbers.count(entries.size(), LibraryMessages.RunDialog_compound)));
            if (entries.isEmpty()) {
                throw new BadInputException(LibraryMessages.RunDialog_noPeakConfirmed);
            }
        });
    }
}
