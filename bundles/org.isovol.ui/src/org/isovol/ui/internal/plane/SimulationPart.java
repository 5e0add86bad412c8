package org.isovol.ui.internal.plane;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.model.Compound;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlaneStyle;
import org.isovol.report.plane.Planes;
import org.isovol.report.plane.PlottedPeak;
import org.isovol.report.plot.Symbol;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.internal.commands.ViewCommand;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.session.Preview;
import org.isovol.ui.internal.session.ProjectPart;
import org.isovol.ui.internal.session.SaveActions;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.StatusLine;
import org.isovol.ui.internal.verdicts.ReviewKeys;
import org.isovol.ui.internal.widgets.CompoundField;
import org.isovol.ui.internal.widgets.Widgets;

/** The simulation view: the measured run with the model's expectations, or a signal that has no verdicts yet. */
public final class SimulationPart extends ProjectPart {
    private static final String HINT = PlaneMessages.SimulationPart_rightClickPeak;
    private static final String PREVIEW_HINT = PlaneMessages.SimulationPart_scrollZoomDrag;
    private static final String RUN_HINT = PlaneMessages.SimulationPart_scrollZoomDragPan;
    private static final String PHASE_HINT = " " + PlaneMessages.SimulationPart_shiftDragMoves;

    private final Session session;
    private final RunDrawing drawing;
    private final StackLayout stack = new StackLayout();
    private final Composite pages;
    private final Composite welcome;
    private final Composite main;
    private final Composite row;
    private final StyleControls styles;
    private final FoldingControls folding;
    private final Button openSignal;
    private final NextSteps nextSteps;
    private final CompoundField query;
    private final PreviewBar previewBar;
    private final PlaneView view;
    private final StatusLine status;
    private Optional<Plane> plane = Optional.empty();
    private String message = "";

    @Inject
    public SimulationPart(Composite parent, MPart part, Session session) {
        super(parent, part, session);
        this.session = session;
        drawing = new RunDrawing(session, this::showRun);
        Composite root = Widgets.grid(parent, 1);
        ((GridLayout) root.getLayout()).verticalSpacing = 0;
        pages = Widgets.fill(new Composite(root, SWT.NONE));
        pages.setLayout(stack);
        welcome = Welcome.create(pages, session);
        main = new Composite(pages, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(5, 2).spacing(5, 2).applyTo(main);

        nextSteps = new NextSteps(main, session);
        // Help has a cell of its own, so that in a narrow view the other controls give way.
        Composite top = Widgets.wide(Widgets.grid(main, 2));
        Composite controls = Widgets.wide(Widgets.grid(top, 2));
        row = Widgets.row(controls);
        GridDataFactory.fillDefaults().applyTo(row);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(Help.button(top, this));
        styles = new StyleControls(row, this::restyle);
        Widgets.button(row, SWT.PUSH, "reset", PlaneMessages.SimulationPart_resetZoom, this::reset);
        Widgets.menuButton(row, "picture", PlaneMessages.SimulationPart_export, this::fillExportMenu);
        openSignal = ViewCommand.OPEN_SIGNAL.button(row, session);
        openSignal.setLayoutData(new RowData());
        folding = new FoldingControls(row, session, this::showStatus);
        query = new CompoundField(controls, "query", this::markQuery);
        query.control().setMessage(PlaneMessages.SimulationPart_whereWouldElute);
        query.control().setToolTipText(PlaneMessages.SimulationPart_typeCompoundsName);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .hint(190, SWT.DEFAULT)
                .minSize(60, SWT.DEFAULT)
                .applyTo(query.control());
        previewBar = new PreviewBar(main, session, this::showPlane);
        view = new PlaneView(main, session, styles.style(), this::showStatus, this::dragPhase);
        status = new StatusLine(root, session);
        ReviewKeys.enableIn(root);
        session.listen(root, this::changed);
        root.addListener(SWT.Dispose, event -> drawing.cancel());
        changed(SessionChange.OPENED);
    }

    @Focus
    public void focus() {
        (stack.topControl == main ? view.control() : welcome).setFocus();
    }

    private void restyle(PlaneStyle style) {
        view.setStyle(style);
    }

    private void reset() {
        previewBar.fitTimeAxis();
        view.reset();
    }

    private void showStatus(String readout) {
        status.show(readout.isEmpty() ? message : readout, message.equals(hint()) ? "" : message);
    }

    private String hint() {
        if (session.preview().isPresent()) {
            return PREVIEW_HINT;
        }
        return (session.run().isPresent() ? RUN_HINT : HINT)
                + (FoldingControls.folding(session).isPresent() ? PHASE_HINT : "");
    }

    private void changed(SessionChange change) {
        switch (change) {
            case OPENED -> opened();
            case VERDICTS, SIGNAL -> rebuild();
            case SELECTION -> {
                Set<Integer> selected = Set.copyOf(session.selection());
                view.reveal(item -> item.position().stream().anyMatch(selected::contains));
            }
            case LIBRARY -> query.setCompounds(session::knownCompounds);
            case SAVED, JOBS -> {}
        }
    }

    private void opened() {
        plane = Optional.empty();
        view.setPlane(plane);
        view.reset();
        query.setCompounds(session::knownCompounds);
        query.control().setText("");
        boolean shows = session.review().isPresent()
                || session.preview().isPresent()
                || session.run().isPresent();
        stack.topControl = shows ? main : welcome;
        pages.layout();
        message = "";
        showStatus("");
        nextSteps.setWarning(Optional.empty());
        // Where room is short the query field shrinks. Without it, the row breaks.
        boolean queries = session.run().isEmpty() || session.preview().isPresent();
        Widgets.show(query.control(), queries);
        ((GridData) row.getLayoutData()).grabExcessHorizontalSpace = !queries;
        drawing.cancel();
        previewBar.showPreview();
        rebuild();
    }

    private void rebuild() {
        boolean lacksSignal = ViewCommand.OPEN_SIGNAL.isEnabled(session)
                && session.trace().isEmpty()
                && session.preview().isEmpty();
        Widgets.show(openSignal, lacksSignal);
        folding.refresh();
        drawing.refresh();
    }

    private void showRun(Plane built, Optional<String> warning) {
        nextSteps.setWarning(warning);
        showPlane(built);
    }

    private void showPlane(Plane built) {
        plane = Optional.of(built);
        styles.adaptTo(built, session.run().isPresent() && session.preview().isEmpty());
        markQuery();
    }

    /** Shows a phase shift that the analyst is dragging. */
    private void dragPhase(Folding dragged) {
        folding.showPhaseShift(dragged);
        drawing.atPhaseShift(dragged.phaseShift()).ifPresent(this::showPlane);
    }

    /** Marks where the compound in the query field would elute. */
    private void markQuery() {
        Optional<PlottedPeak> sought = Optional.empty();
        try {
            Optional<Compound> compound = queryByName().or(query::compound);
            sought = plane.flatMap(shown -> compound.flatMap(asked -> Planes.sought(shown, asked)));
            message = compound.isEmpty()
                    ? hint()
                    : sought.map(item -> item.details().get().replace("\n", ". "))
                            .orElse(
                                    queryByName().isPresent()
                                            ? PlaneMessages.SimulationPart_cannotPlacedLacks
                                            : PlaneMessages.SimulationPart_cannotPlacedNeeds);
        } catch (BadInputException e) {
            message = FaultText.sentence(e);
        }
        showStatus("");
        view.setPlane(sought.isPresent() ? Optional.of(plane.orElseThrow().withSought(sought)) : plane);
        view.reveal(item -> item.symbol() == Symbol.SOUGHT);
    }

    /** The typed name as a bare compound, if the thermodynamic model is shown, which looks names up itself. */
    private Optional<Compound> queryByName() {
        return session.preview()
                .flatMap(Preview::input)
                .map(any -> query.control().getText().strip())
                .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                .map(Compound::named);
    }

    private void fillExportMenu(Menu menu) {
        int width = view.width();
        int height = view.height();
        SaveActions saveActions = new SaveActions(session);
        view.scene().ifPresent(scene -> {
            Widgets.item(
                    menu,
                    "png",
                    PlaneMessages.SimulationPart_pictureAsPng,
                    () -> saveActions.export("picture", "plane", "png", () -> scene.png(width, height)));
            Widgets.item(
                    menu,
                    "svg",
                    PlaneMessages.SimulationPart_pictureAsSvg,
                    () -> saveActions.export("picture", "plane", "svg", () -> scene.svg(width, height)));
        });
        Stream.of(ViewCommand.EXPORT_PEAKS, ViewCommand.EXPORT_POSITIONS, ViewCommand.EXPORT_METHOD)
                .filter(command -> command.isEnabled(session))
                .forEach(command -> command.addTo(menu, session));
    }
}
