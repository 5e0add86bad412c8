package org.isovol.ui.internal.wizard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.FaultText;
import org.isovol.core.Settings;
import org.isovol.core.Simulations;
import org.isovol.io.FileNames;
import org.isovol.io.Methods;
import org.isovol.model.BadInputException;
import org.isovol.model.Column;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Oven;
import org.isovol.model.Peak;
import org.isovol.model.Units;
import org.isovol.report.plot.Axis;
import org.isovol.retention.ModulationPeriod;
import org.isovol.retention.Range;
import org.isovol.retention.thermo.ThermoModel;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.WizardStart;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.MethodFieldNames;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Project;

/** The columns, the oven, the carrier and the modulator. All of it is optional but for the thermodynamic model. */
final class MethodPage extends StepPage {
    private final Session session;
    private final List<ColumnEditor> columns = new ArrayList<>();
    private Text period;
    private OvenEditor oven;
    private CarrierEditor carrier;
    private PlumbingEditor plumbing;
    private SmallChart chart;
    private Optional<WizardStart> start = Optional.empty();

    /** In seconds: the project's, else the one that the spacing of its peaks shows. */
    private OptionalDouble runPeriod = OptionalDouble.empty();

    /** What was loaded, for the parts that have no fields here. */
    private Method loaded = Method.UNKNOWN;

    private boolean isLastUsed;
    private boolean wasShown;
    private boolean settingFields;
    private boolean mustBeComplete;
    private boolean needsPhase;

    MethodPage(Session session) {
        super(WizardMessages.MethodPage_method);
        this.session = session;
    }

    @Override
    void fill(Composite content) {
        Group grid = Widgets.group(content, WizardMessages.MethodPage_columns, 6);
        Stream.of(
                        "",
                        WizardMessages.MethodPage_phase,
                        WizardMessages.MethodPage_length,
                        WizardMessages.MethodPage_iD,
                        WizardMessages.MethodPage_film,
                        WizardMessages.MethodPage_hetp)
                .forEach(title -> Widgets.label(grid, title));
        columns.add(new ColumnEditor(grid, 1, this::edited));
        columns.add(new ColumnEditor(grid, 2, this::edited));
        TabFolder tabs = Widgets.id(Widgets.fill(new TabFolder(content, SWT.NONE)), "methodTabs");
        Composite program = tab(tabs, WizardMessages.MethodPage_oven, 2);
        oven = new OvenEditor(program, this::edited);
        chart = new SmallChart(program, "ovenChart");
        carrier = new CarrierEditor(tab(tabs, WizardMessages.MethodPage_carrier, 2), this::edited);
        plumbing = new PlumbingEditor(tab(tabs, WizardMessages.MethodPage_secondOvenModulator, 1), this::edited);
        Composite line = Widgets.wide(Widgets.grid(content, 6));
        Widgets.label(line, Settings.PERIOD.label() + " (s)");
        period = Widgets.numberField(line, "period", this::edited);
        Widgets.wide(Widgets.label(line, ""));
        Widgets.button(line, SWT.PUSH, "loadMethod", WizardMessages.MethodPage_load, this::load);
        Widgets.button(line, SWT.PUSH, "saveMethod", WizardMessages.MethodPage_save, this::save);
        Widgets.button(
                line, SWT.PUSH, "clearMethod", WizardMessages.MethodPage_clear, () -> set(Method.UNKNOWN, false));
    }

    private static Composite tab(TabFolder tabs, String title, int cells) {
        Composite page = Widgets.page(tabs, cells);
        TabItem item = new TabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(page);
        return page;
    }

    /** Makes the page ask for all that the thermodynamic model needs. */
    void requireAll() {
        mustBeComplete = true;
    }

    /** Makes the page say that the names cannot be judged without the phase of column 1. */
    void askForPhase() {
        needsPhase = true;
        check();
    }

    boolean hasAskedForPhase() {
        return needsPhase;
    }

    /** Starts from a method, else from the last one used. */
    void startFrom(Optional<Method> known) {
        set(
                known.or(UserPreferences::lastMethod).orElse(Method.UNKNOWN),
                known.isEmpty() && UserPreferences.lastMethod().isPresent());
    }

    private void edited() {
        if (!settingFields) {
            check();
        }
    }

    /** Starts from the list's own method, else from the last one used, with the period that the list itself shows. */
    void startFrom(WizardStart next) {
        Project project = next.project();
        start = Optional.of(next);
        wasShown = false;
        OptionalDouble stated = project.method().modulationPeriod();
        runPeriod = stated.isPresent() ? stated : ModulationPeriod.infer(project.run());
        Optional<Method> last = UserPreferences.lastMethod()
                .filter(method -> !next.methodKnown())
                .map(method -> runPeriod.isPresent() ? method.withModulationPeriod(runPeriod.getAsDouble()) : method);
        set(last.orElse(next.methodKnown() ? project.method() : Method.UNKNOWN), last.isPresent());
    }

    private void set(Method method, boolean fromLastRun) {
        loaded = method;
        isLastUsed = fromLastRun;
        settingFields = true;
        columns.get(0).set(method.column(1));
        columns.get(1).set(method.column(2));
        oven.set(method.oven());
        carrier.set(method.carrier());
        plumbing.set(method);
        Widgets.setNumber(period, method.modulationPeriod(), 1);
        settingFields = false;
        check();
    }

    Method method() {
        List<Column> described = new ArrayList<>(List.of(
                plumbing.complete(columns.get(0).get(), 1),
                plumbing.complete(columns.get(1).get(), 2)));
        described.addAll(loaded.columns().stream().skip(columns.size()).toList());
        while (described.size() > (mustBeComplete ? 0 : loaded.columns().size())
                && described.getLast().equals(Column.UNKNOWN)) {
            described.removeLast();
        }
        return plumbing.complete(new Method(
                        Widgets.number(period, WizardMessages.MethodPage_theModulationPeriod),
                        oven.get(),
                        described,
                        carrier.get())
                .withPhaseShift(loaded.phaseShift()));
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        wasShown |= visible;
        if (visible && needsPhase) {
            oncePainted(columns.getFirst()::focusPhase);
        }
        check();
    }

    @Override
    String inspect() {
        Method method = method();
        method.oven().ifPresentOrElse(this::plot, chart::clear);
        carrier.showGasState(method);
        if (isLastUsed && !wasShown) {
            throw new Pending(WizardMessages.MethodPage_checkTheMethod);
        }
        if (mustBeComplete) {
            return adviceForThermodynamics(method);
        }
        if (needsPhase && method.column(1).phase().isEmpty()) {
            return WizardMessages.MethodPage_enterPhaseColumn;
        }
        StringJoiner advice = new StringJoiner(" ").setEmptyValue(WizardMessages.MethodPage_checkMethodLast);
        if (isLastUsed) {
            advice.add(WizardMessages.MethodPage_methodUsedLast);
        }
        if (method.oven().isEmpty()) {
            advice.add(WizardMessages.MethodPage_withoutOvenProgram);
        }
        if (method.modulationPeriod().isEmpty()
                && start.filter(present -> present.project().run().isTwoDimensional())
                        .isPresent()) {
            advice.add(periodAdvice(method, runPeriod));
        }
        return advice.toString();
    }

    private static String adviceForThermodynamics(Method method) {
        try {
            ThermoModel.check(method);
        } catch (BadInputException e) {
            throw new Pending(FaultText.sentence(MethodFieldNames.reworded(e)));
        }
        return Simulations.adviceOnColumns(method.columns().stream())
                .findFirst()
                .orElse(
                        method.isHeartCut()
                                ? WizardMessages.MethodPage_twoColumnsWithout
                                : WizardMessages.MethodPage_methodCompleteCompound);
    }

    private static String periodAdvice(Method method, OptionalDouble inferred) {
        Optional<String> period = inferred.stream().mapToObj(Numbers::plain).findAny();
        if (method.isHeartCut()) {
            return WizardMessages.MethodPage_twoColumnsWithout
                    + period.map(seconds -> " " + NLS.bind(WizardMessages.MethodPage_spacingPeaksShows, seconds))
                            .orElse("");
        }
        return period.map(seconds -> NLS.bind(WizardMessages.MethodPage_spacingPeaksShowsPeriod, seconds))
                .orElse(WizardMessages.MethodPage_enterModulationPeriod);
    }

    private void plot(Oven program) {
        double end = start.stream()
                        .flatMap(present -> present.project().run().peaks().stream())
                        .mapToDouble(Peak::time1)
                        .max()
                        .orElse(
                                program.duration() > 0
                                                && program.segments().getLast().temperature() < Oven.HOTTEST
                                        ? program.duration()
                                        : 3600)
                * 1.05;
        double[] times = DoubleStream.concat(
                        program.segments().stream()
                                .mapToDouble(Oven.Segment::from)
                                .filter(time -> time < end),
                        DoubleStream.of(end))
                .toArray();
        double[] celsius = Arrays.stream(times)
                .map(time -> Units.celsius(program.temperatureAt(time)))
                .toArray();
        chart.start(
                "",
                Axis.minutes(WizardMessages.MethodPage_time, new Range(0, end)),
                new Axis("°C", Axis.around(Arrays.stream(celsius)), 1));
        chart.line(times, celsius, false);
    }

    private void load() {
        session.files()
                .open(WizardMessages.MethodPage_loadMethod, FileChooser.Kind.JSON)
                .flatMap(file -> await(WizardMessages.MethodPage_readingTheMethod, () -> Methods.read(file)))
                .ifPresent(method -> set(method, false));
    }

    private void save() {
        try {
            byte[] json = Methods.json(method());
            String stem = start.map(present -> FileNames.stem(present.files().peaks()))
                    .orElse("run");
            session.files()
                    .save(WizardMessages.MethodPage_saveMethod, FileChooser.Kind.JSON, stem + ".method.json")
                    .ifPresent(file ->
                            await(WizardMessages.MethodPage_savingTheMethod, () -> SaveActions.write(file, json)));
        } catch (BadInputException e) {
            Widgets.showError(
                    WizardMessages.MethodPage_saveMethod,
                    WizardMessages.MethodPage_methodCannotSaved + " " + FaultText.sentence(e));
        }
    }
}
