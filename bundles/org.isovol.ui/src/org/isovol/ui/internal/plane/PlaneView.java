package org.isovol.ui.internal.plane;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.isovol.report.plane.FoldedSignal;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlaneStyle;
import org.isovol.report.plane.PlottedPeak;
import org.isovol.report.plane.Scene;
import org.isovol.report.plane.Viewport;
import org.isovol.report.plot.Canvas;
import org.isovol.report.plot.Frame;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.verdicts.PeakMenu;
import org.isovol.ui.internal.widgets.SceneRenderer;
import org.isovol.ui.internal.widgets.Widgets;

/** The plane on the screen: zooms, pans, moves the phase, and selects and explains peaks. */
public final class PlaneView {
    private static final double ZOOM_STEP = 0.8;
    private static final double KEY_STEP = 0.1;

    /** In points: how near the pointer must be to a peak, and how far it must move to be dragging. */
    private static final int PICK_RADIUS = 8;

    private static final int DRAG_THRESHOLD = 3;

    private final Session session;
    private final org.eclipse.swt.widgets.Canvas control;
    private final Consumer<String> readout;
    private final Consumer<Folding> phaseDragged;
    private Optional<Plane> plane = Optional.empty();
    private PlaneStyle style;
    private Optional<Viewport> zoomed = Optional.empty();
    private Optional<Canvas.Point> dragStart = Optional.empty();
    private boolean dragged;
    /** The folding at the pointer's present height, while the phase is being dragged. */
    private Optional<Folding> draggedFolding = Optional.empty();

    PlaneView(
            Composite parent,
            Session session,
            PlaneStyle style,
            Consumer<String> readout,
            Consumer<Folding> phaseDragged) {
        this.phaseDragged = phaseDragged;
        this.session = session;
        this.style = style;
        this.readout = readout;
        control = Widgets.id(Widgets.fill(new org.eclipse.swt.widgets.Canvas(parent, SWT.NO_BACKGROUND)), "plane");
        control.setData(this);
        SceneRenderer renderer = new SceneRenderer(control);
        control.addListener(SWT.Paint, event -> {
            if (width() > 0 && height() > 0) {
                scene().ifPresentOrElse(
                                scene -> renderer.paint(event.gc, scene, width(), height()),
                                () -> event.gc.fillRectangle(control.getClientArea()));
            }
        });
        on(SWT.MouseWheel, this::wheel);
        on(SWT.MouseDown, this::press);
        on(SWT.MouseMove, this::move);
        on(SWT.MouseUp, this::release);
        on(SWT.MouseDoubleClick, event -> reset());
        on(SWT.KeyDown, this::key);
        on(SWT.MenuDetect, this::selectForMenu);
        Widgets.menu(control, menu -> {
            if (session.preview().isEmpty()) {
                new PeakMenu(session).fill(menu);
            }
            Widgets.separator(menu);
            Widgets.item(menu, "resetZoom", PlaneMessages.PlaneView_resetZoom, this::reset);
        });
    }

    private void on(int type, Consumer<Event> handler) {
        control.addListener(type, event -> plane.ifPresent(shown -> handler.accept(event)));
    }

    Control control() {
        return control;
    }

    int width() {
        return control.getClientArea().width;
    }

    int height() {
        return control.getClientArea().height;
    }

    /** What is drawn at present; empty before there is a plane. */
    public Optional<Scene> scene() {
        return plane.map(
                shown -> new Scene(shown, style, view(), Set.copyOf(session.selection()), Widgets.palette(control)));
    }

    void setPlane(Optional<Plane> next) {
        plane = next;
        control.redraw();
    }

    void setStyle(PlaneStyle next) {
        style = next;
        control.redraw();
    }

    void reset() {
        zoomed = Optional.empty();
        control.redraw();
    }

    /** Brings the first such item into view. */
    void reveal(Predicate<PlottedPeak> wanted) {
        plane.ifPresent(shown -> shown.items().stream()
                .filter(wanted)
                .findFirst()
                .map(PlottedPeak::spot)
                .ifPresent(spot ->
                        zoomed = zoomed.map(view -> view.revealing(spot.x(), shown.height(spot, style), fullView()))));
        control.redraw();
    }

    private Viewport fullView() {
        return plane.orElseThrow().whole(style);
    }

    private Viewport view() {
        return zoomed.map(view -> view.within(fullView())).orElseGet(this::fullView);
    }

    private void setView(Viewport view) {
        zoomed = Optional.of(view).filter(next -> !next.equals(fullView()));
        control.redraw();
    }

    /** The plot at a horizontal position, of which there are two in the side-by-side view. */
    private Frame frame(double x) {
        List<Frame> frames = plane.orElseThrow().frames(width(), height(), style, view());
        return x < width() / 2.0 ? frames.getFirst() : frames.getLast();
    }

    private Optional<PlottedPeak> itemAt(int x, int y) {
        return plane.orElseThrow().itemAt(frame(x), style, new Canvas.Point(x, y), PICK_RADIUS);
    }

    /** Over an axis, only that axis zooms. */
    private void wheel(Event event) {
        Frame frame = frame(event.x);
        double factor = Math.pow(ZOOM_STEP, Integer.signum(event.count));
        Canvas.Box box = frame.box();
        setView(view().zoomed(
                        frame.valueX(event.x),
                        event.x < box.left() ? 1 : factor,
                        frame.valueY(event.y),
                        event.y > box.bottom() ? 1 : factor,
                        fullView()));
        event.doit = false;
    }

    private void press(Event event) {
        control.setFocus();
        dragStart = Optional.of(new Canvas.Point(event.x, event.y)).filter(point -> event.button == 1);
        dragged = false;
        // A run without verdicts that is wholly in view cannot be panned, so there the key is not needed.
        boolean movesPhase = (event.stateMask & SWT.SHIFT) != 0 || session.run().isPresent() && zoomed.isEmpty();
        draggedFolding = plane.flatMap(Plane::signal).map(FoldedSignal::folding).filter(any -> movesPhase);
    }

    private void move(Event event) {
        Frame frame = frame(event.x);
        if (dragStart.isPresent()) {
            Canvas.Point from = dragStart.get();
            dragged |= Math.hypot(event.x - from.x(), event.y - from.y()) > DRAG_THRESHOLD;
            if (dragged) {
                drag(frame.valueX(from.x()) - frame.valueX(event.x), frame.valueY(from.y()) - frame.valueY(event.y));
                dragStart = Optional.of(new Canvas.Point(event.x, event.y));
            }
            return;
        }
        String tip = itemAt(event.x, event.y)
                .map(item -> Widgets.literal(item.details().get()))
                .orElse(null);
        if (!Objects.equals(tip, control.getToolTipText())) {
            control.setToolTipText(tip);
        }
        readout.accept(
                frame.box().contains(new Canvas.Point(event.x, event.y))
                        ? plane.orElseThrow().describe(frame.valueX(event.x), frame.valueY(event.y))
                        : "");
    }

    private void drag(double across, double down) {
        if (draggedFolding.isPresent()) {
            draggedFolding = draggedFolding.map(before -> new Folding(before.period(), before.phaseShift() + down));
            phaseDragged.accept(rounded(draggedFolding.orElseThrow()));
        } else {
            setView(view().moved(across, down, fullView()));
        }
    }

    /** To hundredths of a second, and within half a period of zero, so that peaks keep their first times. */
    private static Folding rounded(Folding folding) {
        return new Folding(
                folding.period(), Math.round(100 * Math.IEEEremainder(folding.phaseShift(), folding.period())) / 100.0);
    }

    private void release(Event event) {
        if (dragStart.isPresent() && dragged) {
            draggedFolding.map(PlaneView::rounded).ifPresent(session::fold);
        } else if (dragStart.isPresent()) {
            Set<Integer> chosen =
                    new LinkedHashSet<>((event.stateMask & SWT.MOD1) == 0 ? List.of() : session.selection());
            peakAt(event.x, event.y).ifPresent(position -> {
                if (!chosen.add(position)) {
                    chosen.remove(position);
                }
            });
            session.select(List.copyOf(chosen));
        }
        dragStart = Optional.empty();
    }

    private OptionalInt peakAt(int x, int y) {
        return itemAt(x, y).map(PlottedPeak::position).orElse(OptionalInt.empty());
    }

    /**
     * Before the context menu opens, selects the peak under the pointer, unless it is selected already or a key opened
     * the menu.
     */
    private void selectForMenu(Event event) {
        org.eclipse.swt.graphics.Point at = control.toControl(event.x, event.y);
        List<Integer> pointed = peakAt(at.x, at.y).stream().boxed().toList();
        if (event.detail == SWT.MENU_MOUSE
                && (pointed.isEmpty() || !session.selection().containsAll(pointed))) {
            session.select(pointed);
        }
    }

    private void key(Event event) {
        Viewport view = view();
        double across = KEY_STEP * view.x().span();
        double up = KEY_STEP * view.y().span();
        DoubleFunction<Viewport> zoom = factor -> view.zoomed(
                view.x().from() + view.x().span() / 2,
                factor,
                view.y().from() + view.y().span() / 2,
                factor,
                fullView());
        setView(
                switch (event.character == 0 ? event.keyCode : event.character) {
                    case '+', '=' -> zoom.apply(ZOOM_STEP);
                    case '-' -> zoom.apply(1 / ZOOM_STEP);
                    case SWT.ARROW_LEFT -> view.moved(-across, 0, fullView());
                    case SWT.ARROW_RIGHT -> view.moved(across, 0, fullView());
                    case SWT.ARROW_UP -> view.moved(0, up, fullView());
                    case SWT.ARROW_DOWN -> view.moved(0, -up, fullView());
                    case SWT.HOME -> fullView();
                    default -> view;
                });
    }
}
