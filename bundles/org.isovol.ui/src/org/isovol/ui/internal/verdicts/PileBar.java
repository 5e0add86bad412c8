package org.isovol.ui.internal.verdicts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.plot.Symbol;
import org.isovol.ui.internal.widgets.VerdictIcons;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;

/** The three counts, each a button that lists its pile, and the slider that moves names between them. */
final class PileBar {
    /** The slider's stops. They are closer towards 1, where a small step changes much. */
    private static final List<Double> CERTAINTIES =
            List.of(0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.93, 0.95, 0.97, 0.98, 0.99);

    private final Map<Optional<Pile>, Button> buttons = new LinkedHashMap<>();
    private final VerdictIcons icons;
    private final Label certaintyLabel;
    private final Scale slider;

    /**
     * Adds the counts and the slider to a grid, in a cell each, so that the slider stays put as the counts change.
     *
     * @param chosen is told of the pile to list; empty for all peaks
     * @param moved is told of the certainty at each move of the slider
     */
    PileBar(Composite grid, ReviewKeys keys, Consumer<Optional<Pile>> chosen, DoubleConsumer moved) {
        Composite row = Widgets.row(grid);
        icons = new VerdictIcons(row);
        Font large = new LocalResourceManager(JFaceResources.getResources(), row)
                .create(FontDescriptor.createFrom(row.getFont())
                        .increaseHeight(2)
                        .setStyle(SWT.BOLD));
        for (Pile pile : Pile.values()) {
            Button button = add(row, keys, Optional.of(pile), meaning(pile), chosen);
            button.setFont(large);
            // A host's theme would put its own font back.
            button.setData("org.eclipse.e4.ui.css.disabled", true);
        }
        add(row, keys, Optional.empty(), VerdictsMessages.PileBar_everyPeakWithout, chosen);

        Composite control = Widgets.grid(grid, 2);
        certaintyLabel = Widgets.id(Widgets.label(control, ""), "certaintyLabel");
        slider = Widgets.id(new Scale(control, SWT.HORIZONTAL), "certainty");
        GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(slider);
        slider.setMaximum(CERTAINTIES.size() - 1);
        slider.setPageIncrement(1);
        slider.setToolTipText(VerdictsMessages.PileBar_howSureIsovol);
        certaintyLabel.setToolTipText(slider.getToolTipText());
        slider.addListener(SWT.Selection, event -> moved.accept(CERTAINTIES.get(slider.getSelection())));
    }

    private Button add(
            Composite row, ReviewKeys keys, Optional<Pile> pile, String meaning, Consumer<Optional<Pile>> chosen) {
        char key = Character.forDigit(buttons.size() + 1, 10);
        Button button = Widgets.button(
                row, SWT.TOGGLE, "pile-" + pile.map(Pile::id).orElse("all"), "", () -> chosen.accept(pile));
        button.setToolTipText(meaning + " (" + key + ")");
        keys.bind(key, () -> chosen.accept(pile));
        buttons.put(pile, button);
        return button;
    }

    private static String meaning(Pile pile) {
        return switch (pile) {
            case TRUST -> VerdictsMessages.PileBar_namesProbablyRight;
            case LOOK -> VerdictsMessages.PileBar_namesDecideThose;
            case DROP -> VerdictsMessages.PileBar_namesProbablyWrong;
        };
    }

    void mark(Optional<Pile> listed) {
        buttons.forEach((pile, button) -> button.setSelection(pile.equals(listed)));
    }

    void show(Piles piles, int peaks) {
        buttons.forEach((pile, button) -> {
            pile.map(own -> icons.of(Symbol.of(own)))
                    .filter(icon -> icon != button.getImage())
                    .ifPresent(button::setImage);
            Widgets.setText(
                    button,
                    pile.map(own -> Words.capitalised(own.id()) + " " + piles.count(own))
                            .orElse(NLS.bind(VerdictsMessages.PileBar_all, peaks)));
        });
        Widgets.setText(
                certaintyLabel,
                NLS.bind(VerdictsMessages.PileBar_certainty, Numbers.fixed(100 * piles.certainty(), 0)));
        slider.setSelection(IntStream.range(0, CERTAINTIES.size())
                .boxed()
                .min(Comparator.comparingDouble(stop -> Math.abs(CERTAINTIES.get(stop) - piles.certainty())))
                .orElseThrow());
    }
}
