package org.isovol.ui.internal.wizard;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.FaultText;
import org.isovol.core.Simulations;
import org.isovol.io.ColumnInventories;
import org.isovol.model.BadInputException;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.Phase;
import org.isovol.model.Units;
import org.isovol.report.ThermoReports;
import org.isovol.retention.thermo.MethodSearch;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.Widgets;

/** What a method search may choose from: the columns in stock, the time, the temperatures, ramps and periods. */
final class LimitsPage extends StepPage {
    private final Session session;
    private final Supplier<Method> base;
    private LineTable<Line> lines;
    private Text longest;
    private Text start;
    private Text hottest;
    private Text ramps;
    private Text periods;

    private record Line(Text phase, Text length, Text diameter, Text film, Text hottest) implements LineTable.Fields {
        static Line create(Composite grid, int number, Runnable edited) {
            Text phase = Widgets.id(new Text(grid, SWT.BORDER), "shelfPhase" + number);
            GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(phase);
            phase.addListener(SWT.Modify, event -> edited.run());
            return new Line(
                    phase,
                    Widgets.numberField(grid, "shelfLength" + number, edited),
                    Widgets.numberField(grid, "shelfDiameter" + number, edited),
                    Widgets.numberField(grid, "shelfFilm" + number, edited),
                    Widgets.numberField(grid, "shelfHottest" + number, edited));
        }

        @Override
        public Stream<Text> all() {
            return Stream.of(phase, length, diameter, film, hottest);
        }

        MethodSearch.Stocked get() {
            if (phase.getText().isBlank()) {
                throw new BadInputException(WizardMessages.LimitsPage_enterPhaseEach);
            }
            String of =
                    " " + NLS.bind(WizardMessages.LimitsPage_of, phase.getText().strip());
            return new MethodSearch.Stocked(
                    Column.of(
                            new Phase(phase.getText().strip()),
                            Widgets.required(length, NLS.bind(WizardMessages.LimitsPage_theLength, of)),
                            Widgets.required(diameter, NLS.bind(WizardMessages.LimitsPage_theDiameter, of))
                                    * Units.MILLIMETRE,
                            Widgets.required(film, NLS.bind(WizardMessages.LimitsPage_theFilmThickness, of))
                                    * Units.MICROMETRE),
                    Widgets.kelvin(hottest, NLS.bind(WizardMessages.LimitsPage_theHighestTemperature, of))
                            .orElse(Oven.HOTTEST));
        }

        void set(MethodSearch.Stocked stocked) {
            Column column = stocked.column();
            phase.setText(column.phase().map(Phase::name).orElse(""));
            Widgets.setNumber(length, column.length(), 1);
            Widgets.setNumber(diameter, column.diameter(), 1 / Units.MILLIMETRE);
            Widgets.setNumber(film, column.film(), 1 / Units.MICROMETRE);
            hottest.setText(stocked.hottest() < Oven.HOTTEST ? Numbers.plain(Units.celsius(stocked.hottest())) : "");
        }
    }

    LimitsPage(Session session, Supplier<Method> base) {
        super(WizardMessages.LimitsPage_limits);
        this.session = session;
        this.base = base;
    }

    @Override
    void fill(Composite content) {
        Group stock = Widgets.fill(Widgets.group(content, WizardMessages.LimitsPage_columnsShelfThose, 2));
        Composite table = LineTable.grid(
                stock,
                WizardMessages.LimitsPage_phase,
                WizardMessages.LimitsPage_length,
                WizardMessages.LimitsPage_iD,
                WizardMessages.LimitsPage_film,
                WizardMessages.LimitsPage_max);
        lines = new LineTable<>(table, Line::create, this::check);
        Composite buttons = Widgets.grid(stock, 1);
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).applyTo(buttons);
        Widgets.button(buttons, SWT.PUSH, "loadShelf", WizardMessages.LimitsPage_load, this::load);
        Widgets.button(buttons, SWT.PUSH, "saveShelf", WizardMessages.LimitsPage_save, this::save);
        Composite numbers = Widgets.grid(content, 6);
        Widgets.label(numbers, WizardMessages.LimitsPage_longestRun);
        longest = Widgets.numberField(numbers, "longestRun", this::check);
        Widgets.label(numbers, "  " + WizardMessages.LimitsPage_from);
        start = Widgets.numberField(numbers, "searchStart", this::check);
        Widgets.label(numbers, "  " + WizardMessages.LimitsPage_upTo);
        hottest = Widgets.numberField(numbers, "searchHottest", this::check);
        Composite lists = Widgets.wide(Widgets.grid(content, 2));
        ramps = list(lists, WizardMessages.LimitsPage_ramps, "searchRamps", MethodSearch.USUAL_RAMPS);
        periods = list(lists, WizardMessages.LimitsPage_periods, "searchPeriods", MethodSearch.USUAL_PERIODS);
    }

    private Text list(Composite parent, String title, String id, List<Double> usual) {
        Widgets.label(parent, title);
        Text text = Widgets.id(Widgets.wide(new Text(parent, SWT.BORDER)), id);
        text.setText(usual.stream().map(Numbers::plain).collect(Collectors.joining("  ")));
        text.addListener(SWT.Modify, event -> check());
        return text;
    }

    private void load() {
        session.files()
                .open(WizardMessages.LimitsPage_loadTheShelf, FileChooser.Kind.TABLE)
                .flatMap(file -> await(WizardMessages.LimitsPage_readingTheShelf, () -> ColumnInventories.read(file)))
                .ifPresent(columns -> lines.set(columns, Line::set));
    }

    private void save() {
        try {
            String csv = ThermoReports.shelf(columnsInStock());
            new SaveActions(session).exportCsv("shelf", "shelf", () -> csv);
        } catch (BadInputException e) {
            Widgets.showError(WizardMessages.LimitsPage_saveTheShelf, FaultText.sentence(e));
        }
    }

    /** The first time, it starts from the method's own columns and temperatures. */
    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible && longest.getText().isBlank()) {
            MethodSearch.Limits usual = MethodSearch.Limits.of(base.get());
            lines.set(
                    base.get().columns().stream()
                            .limit(2)
                            .map(column -> new MethodSearch.Stocked(column, Oven.HOTTEST))
                            .toList(),
                    Line::set);
            start.setText(Numbers.plain(Units.celsius(usual.start())));
            hottest.setText(Numbers.plain(Units.celsius(usual.hottest())));
            longest.setText(Numbers.plain(usual.longestRun() / Units.MINUTE));
        }
    }

    private static List<Double> numbers(Text field, String what, double unit) {
        return Stream.of(field.getText().strip().split("[,;]?\\s+|;"))
                .filter(word -> !word.isEmpty())
                .map(word -> {
                    if (!word.matches("\\d{1,4}([.,]\\d+)?")) {
                        throw new BadInputException(NLS.bind(WizardMessages.LimitsPage_mustNumbersSpaces, what));
                    }
                    return unit * Double.parseDouble(word.replace(',', '.'));
                })
                .toList();
    }

    private List<MethodSearch.Stocked> columnsInStock() {
        return lines.filledLines().stream().map(Line::get).toList();
    }

    MethodSearch.Limits limits() {
        if (longest.getText().isBlank()) {
            throw new Pending(WizardMessages.LimitsPage_enterLongestRun);
        }
        return new MethodSearch.Limits(
                columnsInStock(),
                Widgets.required(longest, WizardMessages.LimitsPage_theLongestRun) * Units.MINUTE,
                Units.kelvin(Widgets.required(start, WizardMessages.LimitsPage_theFirstTemperature)),
                Units.kelvin(Widgets.required(hottest, WizardMessages.LimitsPage_theHighestTemperatureInSentence)),
                numbers(ramps, WizardMessages.LimitsPage_theRamps, 1 / Units.MINUTE),
                numbers(periods, WizardMessages.LimitsPage_thePeriods, 1));
    }

    @Override
    String inspect() {
        return Simulations.adviceOnColumns(limits().shelf().stream().map(MethodSearch.Stocked::column))
                .findFirst()
                .orElse(WizardMessages.LimitsPage_everyPairColumns);
    }
}
