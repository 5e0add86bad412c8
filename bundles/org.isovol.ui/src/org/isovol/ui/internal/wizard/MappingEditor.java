package org.isovol.ui.internal.wizard;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.isovol.core.Setting;
import org.isovol.core.Settings;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.io.peaks.ColumnRole;
import org.isovol.io.peaks.TimeUnit;
import org.isovol.io.text.DecimalMark;
import org.isovol.io.text.Heading;
import org.isovol.model.Words;
import org.isovol.ui.internal.widgets.Widgets;

/** Shows which sheet, sample, columns and units of a table are read, and lets the user choose others. */
final class MappingEditor {
    private static final String DETECT = "detect";
    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8",
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "x-MacRoman",
                    "Shift_JIS",
                    "GBK")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();

    private final Consumer<ColumnMapping> changed;
    private final Composite runLine;
    private final Composite group;
    private final Map<ColumnRole, Combo> roles = new EnumMap<>(ColumnRole.class);
    private final Combo sheet;
    private final Combo sample;
    private final OptionalChoice<TimeUnit> unit1;
    private final OptionalChoice<TimeUnit> unit2;
    private final OptionalChoice<DecimalMark> mark;
    private final OptionalChoice<Charset> encoding;
    private final Map<ColumnRole, String> chosen = new EnumMap<>(ColumnRole.class);
    private Optional<String> chosenSheet = Optional.empty();
    private Optional<String> chosenSample = Optional.empty();

    MappingEditor(Composite parent, Consumer<ColumnMapping> changed) {
        this.changed = changed;
        runLine = Widgets.wide(Widgets.grid(parent, 4));
        sheet = combo(runLine, Settings.SHEET.label(), "sheet", List.of(), this::chooseSheet);
        sample = combo(runLine, Settings.SAMPLE.label(), "sample", List.of(), this::chooseSample);
        Widgets.show(runLine, false);
        group = Widgets.wide(Widgets.grid(parent, 6));
        mark = choice(Settings.DECIMAL_MARK, List.of(DecimalMark.values()));
        encoding = choice(Settings.ENCODING, ENCODINGS);
        role(ColumnRole.SAMPLE);
        Stream.of(ColumnRole.NAME, ColumnRole.CAS, ColumnRole.SMILES, ColumnRole.TIME1)
                .forEach(this::role);
        unit1 = choice(Settings.TIME1_UNIT, List.of(TimeUnit.values()));
        Stream.of(ColumnRole.INDEX1, ColumnRole.TIME2).forEach(this::role);
        unit2 = choice(Settings.TIME2_UNIT, List.of(TimeUnit.values()));
        Stream.of(ColumnRole.INDEX2, ColumnRole.AREA, ColumnRole.MATCH, ColumnRole.MEASURED_INDEX)
                .forEach(this::role);
    }

    private Combo combo(Composite grid, String label, String id, List<String> items, Runnable action) {
        Widgets.label(grid, label);
        Combo combo = Widgets.id(Widgets.wide(new Combo(grid, SWT.READ_ONLY)), id);
        combo.setItems(items.toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> {
            action.run();
            changed.accept(mapping());
        });
        return combo;
    }

    private <T> OptionalChoice<T> choice(Setting<T> setting, List<T> values) {
        List<String> items = Stream.concat(Stream.of(DETECT), values.stream().map(String::valueOf))
                .toList();
        return new OptionalChoice<>(combo(group, setting.label(), setting.id(), items, () -> {}), values);
    }

    private void role(ColumnRole role) {
        roles.put(role, combo(group, role.label(), "column-" + role.id(), List.of(), () -> {
            int item = roles.get(role).getSelectionIndex();
            chosen.put(role, item == 0 ? ColumnMapping.NO_COLUMN : String.valueOf(item));
            chosenSample = chosenSample.filter(any -> role != ColumnRole.SAMPLE);
        }));
    }

    /** Forgets the chosen columns, since another sheet may have them elsewhere. */
    private void chooseSheet() {
        chosenSheet = Optional.of(sheet.getText());
        chosenSample = Optional.empty();
        chosen.clear();
    }

    private void chooseSample() {
        chosenSample = Optional.of(sample.getText());
    }

    private ColumnMapping mapping() {
        return new ColumnMapping(
                chosenSheet, chosen, unit1.get(), unit2.get(), mark.get(), encoding.get(), chosenSample);
    }

    void show(TableAttempt attempt) {
        ColumnMapping mapping = attempt.mapping();
        chosen.clear();
        chosen.putAll(mapping.columns());
        chosenSheet = mapping.sheet();
        chosenSample = mapping.sample();
        offer(sheet, attempt.table().sheetNames(), attempt.table().sheet().name());
        offer(sample, attempt.table().sampleNames(), attempt.table().sample());
        Widgets.show(runLine, sheet.getEnabled() || sample.getEnabled());
        encoding.combo().setEnabled(attempt.table().sheetNames().isEmpty());
        unit1.set(mapping.unit1());
        unit2.set(mapping.unit2());
        mark.set(mapping.mark());
        encoding.set(mapping.encoding());
        String[] headings = Stream.concat(
                        Stream.of(ColumnMapping.NO_COLUMN),
                        attempt.table().sheet().headings().stream().map(MappingEditor::label))
                .toArray(String[]::new);
        Map<ColumnRole, Heading> columns = attempt.table().columns();
        roles.forEach((role, combo) -> {
            combo.setItems(headings);
            combo.select(columns.containsKey(role) ? columns.get(role).column() + 1 : 0);
        });
        if (!columns.containsKey(ColumnRole.TIME2)
                && attempt.read()
                        .filter(read -> read.project().run().isTwoDimensional())
                        .isPresent()) {
            roles.get(ColumnRole.TIME2).setItem(0, WizardMessages.MappingEditor_withTheFirst);
            roles.get(ColumnRole.TIME2).select(0);
        }
    }

    private static void offer(Combo combo, List<String> names, Optional<String> shown) {
        combo.setItems(names.toArray(String[]::new));
        shown.ifPresent(name -> combo.select(names.indexOf(name)));
        combo.setEnabled(names.size() > 1);
    }

    private static String label(Heading heading) {
        return heading.text().isEmpty()
                ? NLS.bind(WizardMessages.MappingEditor_column, heading.column() + 1)
                : Words.abridged(heading.text().replaceAll("\\s+", " "), 40);
    }

    void setVisible(boolean visible) {
        Widgets.show(group, visible);
    }
}
