package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.core.FaultText;
import org.isovol.core.Settings;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.RunTable;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Reading;
import org.isovol.model.Words;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.WizardStart;
import org.isovol.ui.internal.session.Examples;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.Widgets;

/** Chooses the peak table, and shows what was read from it. */
final class SourcePage extends StepPage {
    private final Session session;
    private final Path first;
    private final BiConsumer<WizardStart, RunTable> loaded;

    /** The user's choice of columns for each file. It is concurrent since files are read in the background. */
    private final Map<Path, ColumnMapping> mappings = new ConcurrentHashMap<>();

    private Optional<Path> shown = Optional.empty();
    private FileField<TableAttempt> file;
    private Button columns;
    private MappingEditor editor;
    private TableColumns<Peak> preview;
    private Label summary;

    SourcePage(Session session, Path first, BiConsumer<WizardStart, RunTable> loaded) {
        super(WizardMessages.SourcePage_peakList);
        this.session = session;
        this.first = first;
        this.loaded = loaded;
    }

    @Override
    void fill(Composite content) {
        Composite line = Widgets.wide(Widgets.grid(content, 5));
        Widgets.label(line, WizardMessages.SourcePage_file);
        file = new FileField<>(
                line,
                "peaks",
                session,
                FileChooser.Kind.TABLE,
                path -> TableAttempt.of(path, mappings.getOrDefault(path, ColumnMapping.DETECTED)),
                this::changed);
        columns = Widgets.button(
                line, SWT.TOGGLE, "columns", Settings.COLUMNS.label(), () -> editor.setVisible(columns.getSelection()));
        Widgets.menuButton(
                line,
                "examples",
                WizardMessages.SourcePage_examples,
                menu -> Examples.NAMES.forEach(name -> Widgets.item(
                        menu,
                        name,
                        Words.capitalised(name.replace('-', ' ')),
                        () -> session.jobs()
                                .run(
                                        WizardMessages.SourcePage_openingTheExample,
                                        () -> Examples.file(name),
                                        file::set))));
        editor = new MappingEditor(
                content,
                mapping -> shown.ifPresent(path -> {
                    mappings.put(path, mapping);
                    file.set(path);
                }));
        editor.setVisible(false);
        preview = TableColumns.table(content, SWT.SINGLE, "preview", Peak.class);
        preview.peakAsRead(Function.identity());
        Widgets.fill(preview.viewer().getTable());
        summary = Widgets.id(Widgets.paragraph(content, ""), "summary");
        file.set(first);
    }

    private void changed() {
        file.value().ifPresent(attempt -> {
            editor.show(attempt);
            if (!shown.equals(Optional.of(attempt.file())) && attempt.fault().isPresent()) {
                columns.setSelection(true);
                editor.setVisible(true);
            }
            shown = Optional.of(attempt.file());
        });
        Optional<PeakList> run = file.value()
                .flatMap(TableAttempt::read)
                .map(read -> read.project().run());
        preview.viewer().setInput(run.map(PeakList::peaks).orElse(List.of()));
        String sentences = run.map(SourcePage::describe)
                .or(() -> file.value().flatMap(TableAttempt::fault).map(FaultText::sentence))
                .orElse(WizardMessages.SourcePage_isovolReadsExports);
        Widgets.setText(summary, sentences);
        file.value().ifPresent(attempt -> attempt.read().ifPresent(read -> loaded.accept(read, attempt.table())));
        check();
    }

    private static String describe(PeakList run) {
        List<Peak> peaks = run.peaks();
        Reading reading = run.reading();
        long stated = peaks.stream()
                .filter(peak -> peak.compound().index1().isPresent())
                .count();
        long named = peaks.stream().filter(Peak::isNamed).count();
        List<String> sentences = new ArrayList<>();
        sentences.add(NLS.bind(
                WizardMessages.SourcePage_whichNamedCome,
                new Object[] {Numbers.count(peaks.size(), WizardMessages.SourcePage_peak), named, stated}));
        if (stated < named) {
            sentences.add(WizardMessages.SourcePage_missingOnesLooked);
        }
        if (!reading.untimed().isEmpty()) {
            sentences.add(NLS.bind(
                    WizardMessages.SourcePage_withoutPeakWill,
                    Numbers.count(reading.untimed().size(), WizardMessages.SourcePage_row)));
        }
        sentences.addAll(reading.notes());
        return ColumnMapping.inWizard(String.join(" ", sentences));
    }

    @Override
    String inspect() {
        TableAttempt attempt =
                file.valueOrThrow().orElseThrow(() -> new Pending(WizardMessages.SourcePage_choosePeakList));
        WizardStart read = attempt.read().orElseThrow(() -> attempt.fault().orElseThrow());
        if (attempt.runs() > 1) {
            return NLS.bind(WizardMessages.SourcePage_fileHoldsRuns, attempt.runs());
        }
        return read.methodKnown()
                ? WizardMessages.SourcePage_methodFoundBeside
                : WizardMessages.SourcePage_checkPeaksWere;
    }
}
