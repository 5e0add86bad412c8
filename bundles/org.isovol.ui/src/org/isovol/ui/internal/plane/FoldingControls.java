package org.isovol.ui.internal.plane;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.model.Method;
import org.isovol.model.Numbers;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.Widgets;

/** The fields for the period and the phase shift at which the shown signal is folded. */
final class FoldingControls {
    private static final int HUNDREDTHS = 100;

    private final Session session;
    private final Consumer<String> complaint;
    private final Composite periodPair;
    private final Text period;
    private final Composite shiftPair;
    private final Spinner shift;

    /** The listener is told why a typed period was not taken. */
    FoldingControls(Composite row, Session session, Consumer<String> complaint) {
        this.session = session;
        this.complaint = complaint;
        periodPair = pair(row, PlaneMessages.FoldingControls_period);
        period = Widgets.numberField(periodPair, "foldingPeriod", () -> {});
        GridDataFactory.swtDefaults().hint(76, SWT.DEFAULT).applyTo(period);
        period.setToolTipText(PlaneMessages.FoldingControls_rightPeriodColumn);
        period.addListener(SWT.DefaultSelection, event -> takePeriod());
        period.addListener(SWT.FocusOut, event -> takePeriod());
        shiftPair = pair(row, PlaneMessages.FoldingControls_phaseShift);
        shift = Widgets.id(new Spinner(shiftPair, SWT.BORDER), "phaseShift");
        shift.setToolTipText(PlaneMessages.FoldingControls_movesStartEach);
        shift.addListener(SWT.Selection, event -> {
            Optional<Folding> before = folding(session);
            Optional<Folding> typed =
                    before.map(now -> new Folding(now.period(), (double) shift.getSelection() / HUNDREDTHS));
            typed.filter(any -> !typed.equals(before)).ifPresent(session::fold);
        });
    }

    private static Composite pair(Composite row, String label) {
        Composite pair = Widgets.grid(row, 2);
        pair.setLayoutData(new RowData());
        Widgets.label(pair, label);
        return pair;
    }

    /** How the signal of the shown run or project is folded; empty if there is none, or it has no period. */
    static Optional<Folding> folding(Session session) {
        return session.project()
                .filter(open -> open.trace().isPresent())
                .flatMap(open -> open.review().validation().method().modulationPeriod().stream()
                        .mapToObj(seconds -> new Folding(seconds, open.sources().phaseShift()))
                        .findAny())
                .or(() -> session.run().flatMap(run -> run.folded().folding()))
                .filter(any -> session.preview().isEmpty());
    }

    private void takePeriod() {
        Optional<Folding> before = folding(session);
        try {
            OptionalDouble typed = Widgets.number(period, PlaneMessages.FoldingControls_theModulationPeriod);
            if (typed.isPresent()
                    && session.run().isPresent()
                    && !period.getText().equals(text(before))) {
                Method checked = Method.UNKNOWN.withModulationPeriod(typed.getAsDouble());
                session.fold(new Folding(
                        checked.modulationPeriod().orElseThrow(),
                        before.map(Folding::phaseShift).orElse(0.0)));
            }
        } catch (BadInputException e) {
            complaint.accept(FaultText.sentence(e));
        }
        refresh();
    }

    private static String text(Optional<Folding> folding) {
        return folding.map(known -> Numbers.plain(known.period())).orElse("");
    }

    /** Shows the session's values, in those fields that apply. */
    void refresh() {
        Optional<Folding> folding = folding(session);
        Widgets.show(periodPair, session.run().isPresent() && session.preview().isEmpty());
        Widgets.show(shiftPair, folding.isPresent());
        period.setText(text(folding));
        folding.ifPresent(this::showPhaseShift);
    }

    void showPhaseShift(Folding folding) {
        int hundredths = (int) Math.round(HUNDREDTHS * folding.phaseShift());
        int limit = Math.max((int) (HUNDREDTHS * folding.period()), Math.abs(hundredths));
        if (hundredths != shift.getSelection() || limit != shift.getMaximum()) {
            shift.setValues(hundredths, -limit, limit, 2, 5, 50);
        }
    }
}
