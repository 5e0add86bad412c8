package org.isovol.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.model.Trace;
import org.isovol.model.Words;
import org.isovol.report.plane.FoldedSignal;
import org.isovol.report.plane.Layer;
import org.isovol.report.plane.Plane;
import org.isovol.report.plane.PlaneStyle;
import org.isovol.report.plane.Scene;
import org.isovol.report.plane.SignalPlanes;
import org.isovol.ui.internal.widgets.FormDialog;
import org.isovol.ui.internal.widgets.SceneRenderer;
import org.isovol.ui.internal.widgets.Widgets;

/** Asks the user to confirm a modulation period, and shows the signal folded at it. */
public final class PeriodDialog extends FormDialog {

    private static final PlaneStyle STYLE = new PlaneStyle(Set.of(Layer.SIGNAL), 1, true, false, true);

    private final String name;
    private final Trace signal;
    private final double estimate;
    private Button modulated;
    private Text field;
    private Canvas picture;
    private OptionalDouble period = OptionalDouble.empty();
    private Optional<Plane> folded = Optional.empty();

    private PeriodDialog(String name, Trace signal, double estimate) {
        super(WizardMessages.PeriodDialog_modulationPeriod);
        this.name = name;
        this.signal = signal;
        this.estimate = estimate;
    }

    /** The method at the confirmed period, or unchanged if the run is not modulated. Empty if the user cancels. */
    public static Optional<Method> confirm(String name, Trace signal, double estimate, Method method) {
        PeriodDialog dialog = new PeriodDialog(name, signal, estimate);
        return dialog.open() == OK
                ? Optional.of(
                        dialog.period.isPresent() ? method.withModulationPeriod(dialog.period.getAsDouble()) : method)
                : Optional.empty();
    }

    @Override
    protected void fill(Composite content) {
        setTitle(Widgets.literal(NLS.bind(
                WizardMessages.PeriodDialog_modulatedEvery, Words.abridged(name, 40), Numbers.plain(estimate))));
        setMessage(WizardMessages.PeriodDialog_fileStatesNo);
        picture = new Canvas(content, SWT.BORDER | SWT.DOUBLE_BUFFERED);
        Widgets.fill(picture, 640, 280);
        SceneRenderer renderer = new SceneRenderer(picture);
        picture.addListener(
                SWT.Paint,
                event -> folded.ifPresent(plane -> {
                    Rectangle area = picture.getClientArea();
                    Scene scene = new Scene(plane, STYLE, plane.whole(STYLE), Set.of(), Widgets.palette(picture));
                    renderer.paint(event.gc, scene, area.width, area.height);
                }));
        Composite line = Widgets.grid(content, 2);
        modulated = Widgets.button(line, SWT.RADIO, "modulated", WizardMessages.PeriodDialog_gcxgcPeriod, this::check);
        modulated.setSelection(true);
        field = Widgets.numberField(line, "estimatedPeriod", this::check);
        Widgets.button(line, SWT.RADIO, "notModulated", WizardMessages.PeriodDialog_oneDimensionRun, this::check);
        field.setText(Numbers.plain(estimate));
    }

    @Override
    protected void check() {
        allowIf(() -> {
            period = OptionalDouble.empty();
            folded = Optional.empty();
            field.setEnabled(modulated.getSelection());
            picture.redraw();
            if (modulated.getSelection()) {
                period = Method.UNKNOWN
                        .withModulationPeriod(Widgets.required(field, WizardMessages.PeriodDialog_theModulationPeriod))
                        .modulationPeriod();
                folded = Optional.of(SignalPlanes.of(FoldedSignal.of(signal, period.orElseThrow(), 0), List.of()));
            }
        });
    }
}
