package org.isovol.ui.internal.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.library.IndexPhase;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.Names;
import org.isovol.model.BadInputException;
import org.isovol.model.Numbers;
import org.isovol.model.ReferenceIndex;
import org.isovol.ui.internal.widgets.FormDialog;
import org.isovol.ui.internal.widgets.PhaseField;
import org.isovol.ui.internal.widgets.Widgets;

/** Edits one of the laboratory's own entries. */
final class EntryDialog extends FormDialog {
    private static final int SPARE_LINES = 2;

    private final Optional<LibraryEntry> start;
    private final List<Line> lines = new ArrayList<>();
    private Text name;
    private Text cas;
    private Text synonyms;
    private Optional<LibraryEntry> entry = Optional.empty();

    /** The fields of one value, and the stored value that they were filled from. */
    private record Line(Optional<LibraryValue> old, PhaseField phase, Text index, Text deviation, Text source) {
        Optional<LibraryValue> value() {
            return Widgets.number(index, LibraryMessages.EntryDialog_anIndex).stream()
                    .mapToObj(number -> new LibraryValue(
                            IndexPhase.named(phase.phase()
                                    .orElseThrow(
                                            () -> new BadInputException(LibraryMessages.EntryDialog_enterPhaseEach))
                                    .name()),
                            number,
                            Widgets.number(deviation, LibraryMessages.EntryDialog_aStandardDeviation)
                                    .orElse(ReferenceIndex.LITERATURE_UNCERTAINTY),
                            old.filter(LibraryValue::estimated).isPresent(),
                            source.getText().isBlank()
                                    ? LibraryMessages.EntryDialog_ownValue
                                    : source.getText().strip(),
                            old.flatMap(LibraryValue::run)))
                    .findAny();
        }
    }

    EntryDialog(Optional<LibraryEntry> start) {
        super(LibraryMessages.EntryDialog_ownReferenceValues);
        this.start = start;
    }

    LibraryEntry entry() {
        return entry.orElseThrow();
    }

    @Override
    protected void fill(Composite content) {
        setTitle(Widgets.literal(start.map(LibraryEntry::name).orElse(LibraryMessages.EntryDialog_newEntry)));
        setMessage(LibraryMessages.EntryDialog_ownValuesGo);
        Composite names = Widgets.wide(Widgets.grid(content, 2));
        name = field(names, LibraryMessages.EntryDialog_name, "entryName", start.map(LibraryEntry::name));
        cas = field(
                names,
                LibraryMessages.EntryDialog_casNumbers,
                "entryCas",
                start.map(old -> String.join(" ", old.cas())));
        synonyms = field(
                names,
                LibraryMessages.EntryDialog_synonyms,
                "entrySynonyms",
                start.map(old -> String.join("; ", old.synonyms())));
        synonyms.setMessage(LibraryMessages.EntryDialog_separatedBySemicolons);
        ScrolledComposite scroll = new ScrolledComposite(content, SWT.V_SCROLL);
        Composite grid = Widgets.page(scroll, 4);
        Stream.of(
                        LibraryMessages.EntryDialog_phase,
                        LibraryMessages.EntryDialog_index,
                        "SD",
                        LibraryMessages.EntryDialog_source)
                .forEach(title -> Widgets.label(grid, title));
        start.stream().flatMap(old -> old.values().stream()).forEach(value -> line(grid, Optional.of(value)));
        IntStream.range(0, SPARE_LINES).forEach(spare -> line(grid, Optional.empty()));
        scroll.setContent(grid);
        scroll.setExpandHorizontal(true);
        scroll.setExpandVertical(true);
        scroll.setMinHeight(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        Widgets.fill(scroll, 620, Math.min(280, scroll.getMinHeight()));
    }

    private Text field(Composite parent, String label, String id, Optional<String> value) {
        Widgets.label(parent, label);
        Text text = Widgets.id(Widgets.wide(new Text(parent, SWT.BORDER)), id);
        text.setText(value.orElse(""));
        text.addListener(SWT.Modify, event -> check());
        return text;
    }

    private void line(Composite grid, Optional<LibraryValue> old) {
        int number = lines.size() + 1;
        Line line = new Line(
                old,
                new PhaseField(grid, "valuePhase" + number, this::check),
                Widgets.numberField(grid, "valueIndex" + number, this::check),
                Widgets.numberField(grid, "valueDeviation" + number, this::check),
                Widgets.id(Widgets.wide(new Text(grid, SWT.BORDER)), "valueSource" + number));
        line.deviation.setMessage(Numbers.plain(ReferenceIndex.LITERATURE_UNCERTAINTY));
        line.source.addListener(SWT.Modify, event -> check());
        old.ifPresent(value -> {
            line.phase.set(value.phase().name());
            line.index.setText(Numbers.plain(value.index()));
            line.deviation.setText(Numbers.plain(value.uncertainty()));
            line.source.setText(value.source());
        });
        lines.add(line);
    }

    private static List<String> items(Text field, String separators) {
        return Stream.of(field.getText().split(separators))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    @Override
    protected void check() {
        allowIf(() -> {
            LibraryEntry typed = new LibraryEntry(
                    name.getText().strip(),
                    items(synonyms, ";"),
                    items(cas, "[\\s,;]").stream()
                            .map(number -> Names.cas(number)
                                    .orElseThrow(() -> new BadInputException(
                                            NLS.bind(LibraryMessages.EntryDialog_notCasNumber, number))))
                            .toList(),
                    start.filter(old -> old.name().equals(name.getText().strip()))
                            .flatMap(LibraryEntry::inchiKey),
                    lines.stream().flatMap(line -> line.value().stream()).toList());
            if (typed.values().isEmpty()) {
                throw new BadInputException(LibraryMessages.EntryDialog_enterPhaseIndex);
            }
            entry = Optional.of(typed);
        });
    }
}
