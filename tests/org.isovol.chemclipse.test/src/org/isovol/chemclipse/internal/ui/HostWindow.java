package org.isovol.chemclipse.internal.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.isovol.core.FoldedRun;
import org.isovol.doubles.FakeChromatogram;
import org.isovol.doubles.FakeEditor;
import org.isovol.doubles.FakeHeatMap;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.screen.Screen;
import org.isovol.ui.ChartStyle;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.host.OpenProject;
import org.isovol.validation.Review;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The window of the host's double, with Isovol in it. */
final class HostWindow extends Screen implements FileChooser {

    private final Deque<Path> answers = new ConcurrentLinkedDeque<>();
    private final Map<FakeEditor, MPart> editors = new LinkedHashMap<>();
    private final MApplication application;
    private final IsovolViews views;

    HostWindow() {
        super("org.isovol.chemclipse.test");
        BundleContext bundle = FrameworkUtil.getBundle(HostWindow.class).getBundleContext();
        application =
                bundle.getService(bundle.getServiceReference(IWorkbench.class)).getApplication();
        views = get(() -> application.getContext().get(HostCommands.class).views());
        run(() -> views.chooseFilesWith(this));
    }

    /** The shown project. For the UI thread. */
    OpenProject project() {
        return views.shownProject().orElseThrow();
    }

    IsovolViews views() {
        return views;
    }

    MApplication application() {
        return application;
    }

    private MWindow window() {
        return application.getChildren().getFirst();
    }

    private EPartService parts() {
        return window().getContext().get(EPartService.class);
    }

    String perspective() {
        return get(() -> application
                .getContext()
                .get(EModelService.class)
                .getActivePerspective(window())
                .getLabel());
    }

    FakeEditor edit(FakeChromatogram chromatogram) {
        FakeEditor editor = get(() -> {
            MPart part = open("editor", FakeEditor.class, fresh -> {
                fresh.setLabel(chromatogram.getName());
                fresh.getTransientData().put(FakeEditor.CHROMATOGRAM, chromatogram);
            });
            editors.put((FakeEditor) part.getObject(), part);
            return (FakeEditor) part.getObject();
        });
        settle();
        return editor;
    }

    private MPart open(String id, Class<?> editor, Consumer<MPart> input) {
        EModelService models = application.getContext().get(EModelService.class);
        MPart part = models.createModelElement(MPart.class);
        part.setElementId(id);
        part.setContributionURI("bundleclass://org.isovol.doubles/" + editor.getName());
        input.accept(part);
        ((MPartStack) models.find("org.eclipse.e4.primaryDataStack", window()))
                .getChildren()
                .add(part);
        parts().activate(part);
        return part;
    }

    /** Opens a file as the host opens a TSD chromatogram. */
    MPart editHeatMap(Path file) {
        return get(() -> open(
                "org.eclipse.chemclipse.ux.extension.xxd.ui.part.chromatogramEditorTSD", FakeHeatMap.class, part -> {
                    part.setLabel("heat map");
                    part.setObject(Map.of("File", file.toString(), "Batch", false));
                }));
    }

    void showPerspective() {
        run(() -> Perspective.show(application));
    }

    void activate(FakeEditor editor) {
        activate(editors.get(editor));
    }

    void activate(MPart part) {
        run(() -> parts().activate(part));
        settle();
    }

    boolean isDirty(FakeEditor editor) {
        return get(() -> editors.get(editor).isDirty());
    }

    void close(FakeEditor editor) {
        close(editors.remove(editor));
    }

    void close(MPart part) {
        run(() -> parts().hidePart(part, true));
    }

    /** Closes every dialog, project and editor, without saving. */
    void reset() {
        run(() -> {
            Stream.of(Display.getDefault().getShells())
                    .filter(shell -> !shell.isDisposed() && shell.getParent() != null && shell.isVisible())
                    .forEach(Shell::close);
            views.unsavedProjects()
                    .forEach(project -> project.markWritten(project.latest().decisions()));
            views.show(Optional.empty());
            InstanceScope.INSTANCE.getNode("org.isovol.ui").remove("method");
        });
        List.copyOf(editors.keySet()).forEach(editor -> close(editor));
        settle();
    }

    /** Waits until no job runs, also none that the end of another starts. */
    void settle() {
        for (int round = 0; round < 3; round++) {
            post(() -> {});
            until("the end of all jobs", () -> views.jobs().current().isEmpty());
        }
    }

    /** Waits for a run without verdicts. */
    FoldedRun shownRun() {
        settle();
        return await("the picture", views::shownRun);
    }

    Review review() {
        settle();
        return await("verdicts", () -> views.shownProject().map(OpenProject::review));
    }

    /** Right-clicks on the chart at a time in seconds, and picks Isovol's entry. */
    void validateOnChart(FakeEditor editor, double time) {
        Chart chart = editor.chart();
        Control plot = get(() -> chart.getPlotArea().getControl());
        validateAt(plot, get(() -> plot.toDisplay(chart.getAxisSet().getXAxis(0).getPixelCoordinate(1000 * time), 40)));
    }

    void validateInTable(FakeEditor editor) {
        validateAt(editor.table(), new Point(0, 0));
    }

    /** The entries of a control's menu after a right-click. */
    List<MenuItem> rightClick(Control control, Point at) {
        return get(() -> {
            Event click = new Event();
            click.x = at.x;
            click.y = at.y;
            control.notifyListeners(SWT.MenuDetect, click);
            control.getMenu().notifyListeners(SWT.Show, new Event());
            return List.of(control.getMenu().getItems());
        });
    }

    private void validateAt(Control control, Point at) {
        MenuItem first = rightClick(control, at).getFirst();
        assertEquals("Validate identification", get(first::getText));
        post(() -> first.notifyListeners(SWT.Selection, new Event()));
    }

    /** How many pixels of an editor's chart have about the colour of a symbol. */
    long pixels(FakeEditor editor, Symbol symbol) {
        return get(() -> {
            Control plot = editor.chart().getPlotArea().getControl();
            Image image = new Image(plot.getDisplay(), plot.getSize().x, plot.getSize().y);
            GC gc = new GC(image);
            plot.print(gc);
            gc.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            Color wanted = new ChartStyle(plot).colour(any -> Palette.LIGHT.of(symbol));
            return IntStream.range(0, data.width * data.height)
                    .mapToObj(i -> data.palette.getRGB(data.getPixel(i % data.width, i / data.width)))
                    .filter(rgb -> Math.abs(rgb.red - wanted.getRed())
                                    + Math.abs(rgb.green - wanted.getGreen())
                                    + Math.abs(rgb.blue - wanted.getBlue())
                            < 60)
                    .count();
        });
    }

    HostWindow choosing(Path file) {
        answers.add(file);
        return this;
    }

    @Override
    public Optional<Path> open(String title, Kind kind) {
        return Optional.of(answers.remove());
    }

    @Override
    public Optional<Path> save(String title, Kind kind, String suggestedName) {
        return Optional.of(answers.remove());
    }
}
