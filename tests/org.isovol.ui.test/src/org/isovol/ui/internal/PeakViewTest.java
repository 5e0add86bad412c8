package org.isovol.ui.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swtchart.Chart;
import org.isovol.fixtures.Runs;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.Spectrum;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.RelatedPeak;
import org.isovol.validation.RelatedPeaks;
import org.isovol.validation.Review;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PeakViewTest extends WorkbenchCase {
    private static final int PEAK = 20;

    @BeforeEach
    void open() {
        ui.activate("Open example");
        ui.openExample();
    }

    private PeakList run() {
        return review().project().run();
    }

    private void show(PeakList run) {
        Review changed = Review.of(Project.of(run, review().project().method()));
        ui.run(() -> {
            ui.session().replace(changed);
            ui.session().select(List.of(PEAK));
        });
        ui.sees("Row " + (PEAK + 1) + ": ");
    }

    private static Optional<Spectrum> spectrum(double mass, double second) {
        return Spectrum.of(new double[] {mass, second}, new double[] {999, 400});
    }

    private List<Double> sticks(String series) {
        Chart chart = ui.find(Chart.class, "spectrum");
        return ui.get(() -> Arrays.stream(chart.getSeriesSet().getSeries(series).getYSeries())
                .filter(height -> height != 0)
                .boxed()
                .toList());
    }

    @Test
    void eachHitHasItsProbabilityAndSpectrumAndCanBeTaken() {
        Peak peak = run().peaks().get(PEAK);
        Compound right = peak.compound().withSpectrum(spectrum(57, 71));
        Compound wrong = Runs.compound("Toluene", 1040, 770).withSpectrum(spectrum(92, 91));
        show(Runs.replace(
                run(),
                PEAK,
                peak.withHits(new Hit(wrong, OptionalDouble.of(0.85)), List.of(new Hit(right, OptionalDouble.of(0.8))))
                        .withSpectrum(spectrum(57, 71))));
        Canvas structure = ui.find(Canvas.class, "peakStructure");
        ui.until("the structure", () -> structure.getData() != null);
        assertEquals(List.of(999.0, 400.0), sticks("measured"));
        assertEquals(List.of(-400.0, -999.0), sticks("library"));
        assertEquals(List.of(right.name(), "Toluene"), ui.column("peakHits", 0));
        assertEquals("under 1%", ui.column("peakHits", 2).getLast());
        ui.screenshot("peak");

        ui.selectRow("peakHits", 0);
        ui.sees("Another hit");
        assertEquals(List.of(-999.0, -400.0), sticks("library"));
        Table hits = ui.find(Table.class, "peakHits");
        ui.until("the focus on the hits", () -> hits.setFocus() && hits.isFocusControl());
        ui.press('r');
        assertEquals(Decision.NONE, review().project().decision(PEAK));
        ui.press('a');
        ui.sees("Trust, accepted by you");
        Decision decision = review().project().decision(PEAK);
        assertEquals(Optional.of(right.name()), decision.identity().map(Compound::name));
    }

    @Test
    void aRelatedPeakIsSelectedByItsLinkAndItsNameStaysText() {
        RelatedPeak related = RelatedPeaks.of(review(), PEAK).stream()
                .filter(other -> other.relation() == RelatedPeak.Relation.NEIGHBOUR)
                .findFirst()
                .orElseThrow();
        Peak peak = run().peaks().get(related.position());
        Compound marked = Compound.named("</a><a href=\"x\">R&D")
                .withIndices(peak.compound().index1(), peak.compound().index2());
        show(Runs.replace(run(), related.position(), peak.claiming(marked)));
        ui.sees("The peak came without a spectrum.");
        Link links = ui.find(Link.class, related.supports() ? "peaksFor" : "peaksAgainst");
        String text = ui.get(links::getText);
        assertTrue(text.contains("<a href=\"" + related.position() + "\">") && text.contains("R&&D"), text);
        assertFalse(text.contains("<a href=\"x\">"), text);

        ui.run(() -> {
            Event click = new Event();
            click.text = String.valueOf(related.position());
            links.notifyListeners(SWT.Selection, click);
        });
        assertEquals(List.of(related.position()), ui.get(ui.session()::selection));
    }

    @Test
    void aPeakWithoutANameHasNothingToDecide() {
        show(Runs.replace(run(), PEAK, run().peaks().get(PEAK).claiming(Compound.named("Peak 21"))));
        ui.sees("In no pile");
        assertFalse(ui.isEnabled("Accept (A)"));
    }
}
