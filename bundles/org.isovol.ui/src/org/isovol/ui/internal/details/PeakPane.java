package org.isovol.ui.internal.details;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Spectrum;
import org.isovol.model.Words;
import org.isovol.report.plot.Symbol;
import org.isovol.report.text.PeakRow;
import org.isovol.structure.prediction.MolecularStructure;
import org.isovol.ui.host.BackgroundJobs;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.verdicts.Explanation;
import org.isovol.ui.internal.verdicts.Rulings;
import org.isovol.ui.internal.widgets.FigureView;
import org.isovol.ui.internal.widgets.VerdictIcons;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.widgets.WrappedText;
import org.isovol.validation.Decision;

/** One peak from top to bottom: what a decision rests on first, the grounds of its verdict last. */
final class PeakPane {
    /** In points. The drawing has twice as many pixels, for screens at 200%. */
    private static final int STRUCTURE_WIDTH = 190;

    private static final int STRUCTURE_HEIGHT = 115;
    private static final int SPECTRUM_HEIGHT = 120;
    private static final int MIRROR_HEIGHT = 180;

    private final Composite root;
    private final WrappedText title;
    private final StructureCanvas structure;
    private final Label pileIcon;
    private final WrappedText pile;
    private final WrappedText summary;
    private final VerdictIcons icons;
    private final MirrorPlot spectra;
    private final WrappedText noSpectrum;
    private final FigureView retention;
    private final WrappedText reason;
    private final HitList hits;
    private final List<RelatedList> related;
    private final WrappedText grounds;
    private Optional<PeakFacts> facts = Optional.empty();
    private Optional<Compound> drawn = Optional.empty();

    /** The callback is run when the pane's height may have changed of itself. */
    PeakPane(Composite parent, Session session, BackgroundJobs jobs, Runnable resized) {
        root = Widgets.wide(Widgets.grid(parent, 1));
        icons = new VerdictIcons(root);
        title = new WrappedText(root, "peakTitle");
        title.control().setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));

        Composite head = Widgets.wide(Widgets.grid(root, 2));
        structure = new StructureCanvas(head, "peakStructure", jobs, 2 * STRUCTURE_WIDTH, 2 * STRUCTURE_HEIGHT);
        GridDataFactory half = GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.BEGINNING);
        half.copy().hint(100, STRUCTURE_HEIGHT).applyTo(structure.control());
        Composite words = Widgets.grid(head, 2);
        half.hint(100, SWT.DEFAULT).applyTo(words);
        pileIcon = Widgets.label(words, "");
        pile = new WrappedText(words, "peakPile");
        pile.control().setFont(title.control().getFont());
        summary = new WrappedText(words, "peakSummary");
        ((GridData) summary.control().getLayoutData()).horizontalSpan = 2;

        hits = new HitList(
                root,
                () -> {
                    showName();
                    resized.run();
                },
                () -> take(session));
        spectra = new MirrorPlot(root);
        Widgets.wide(spectra.control());
        noSpectrum = new WrappedText(root, "noSpectrum");
        retention = new FigureView(root, "retention");
        Widgets.wide(retention.control()).setToolTipText(DetailsMessages.PeakPane_markPeakBar);
        reason = new WrappedText(root, "peakReason");
        related = Stream.of(false, true)
                .map(supporting -> new RelatedList(root, supporting, other -> session.select(List.of(other))))
                .toList();
        grounds = new WrappedText(root, "peakGrounds");
    }

    Composite control() {
        return root;
    }

    private void take(Session session) {
        hits.other()
                .ifPresent(other -> new Rulings(session)
                        .take(Map.of(other.row() - 1, other.peak().compound())));
    }

    void show(PeakFacts next) {
        facts = Optional.of(next);
        hits.show(next.hits());
        showName();
    }

    /** Shows the peak under its present name, or under the hit that is picked. */
    private void showName() {
        PeakFacts shown = facts.orElseThrow();
        PeakRow row = hits.other().orElse(shown.hits().row());
        boolean present = hits.other().isEmpty();
        title.setText(row.title());
        pileIcon.setImage(icons.of(present ? Symbol.of(shown.piles(), shown.position()) : Symbol.EXPECTED));
        pile.setText(
                present
                        ? standing(shown)
                        : NLS.bind(
                                DetailsMessages.PeakPane_anotherHit,
                                chance(row.judgement().probability())));
        summary.setText(String.join("\n", summary(row)));
        showStructure(row.peak().compound());
        showSpectra(
                row.peak().spectrum(),
                row.peak().compound().spectrum(),
                row.peak().isNamed());
        RetentionFigure figure = new RetentionFigure(row, shown.latest().thresholds());
        retention.show(Optional.of(figure));
        ((GridData) retention.control().getLayoutData()).heightHint = figure.height();
        reason.setText(Words.sentence(row.judgement().reason()));
        related.forEach(list -> list.show(present ? shown.related() : List.of()));
        grounds.setText(Explanation.grounds(shown.review(), row).text());
        grounds.control().setForeground(Widgets.colour(Widgets.palette(root).muted()));
    }

    /** The pile, with the analyst's ruling or else the probability. */
    private static String standing(PeakFacts shown) {
        Decision decision = shown.latest().decision(shown.position());
        return shown.piles()
                .pile(shown.position())
                .map(own -> Words.capitalised(own.id())
                        + decision.ruling()
                                .map(ruling -> NLS.bind(DetailsMessages.PeakPane_byYou, ruling.id()))
                                .orElse(chance(shown.piles().probability(shown.position()))))
                .orElse(DetailsMessages.PeakPane_inNoPile);
    }

    private static String chance(OptionalDouble probability) {
        return probability.isPresent()
                ? NLS.bind(DetailsMessages.PeakPane_probable, Numbers.percent(probability.getAsDouble()))
                : "";
    }

    private static List<String> summary(PeakRow row) {
        List<String> lines = new ArrayList<>();
        lines.add(NLS.bind(
                DetailsMessages.PeakPane_retention, row.judgement().verdict().id()));
        row.peak()
                .match()
                .ifPresent(match -> lines.add(NLS.bind(DetailsMessages.PeakPane_match, Numbers.fixed(100 * match, 1))));
        Explanation.area(row.peak()).ifPresent(area -> lines.add(NLS.bind(DetailsMessages.PeakPane_area, area)));
        if (!row.betterName().isEmpty()) {
            lines.add(NLS.bind(DetailsMessages.PeakPane_betterName, row.betterName()));
        }
        return lines;
    }

    /** A refit leaves the drawing as it is. */
    private void showStructure(Compound compound) {
        if (!drawn.equals(Optional.of(compound.asStated()))) {
            drawn = Optional.of(compound.asStated());
            structure.show(() -> MolecularStructure.of(compound));
        }
    }

    private void showSpectra(Optional<Spectrum> measured, Optional<Spectrum> library, boolean named) {
        boolean any = measured.isPresent() || library.isPresent();
        if (any) {
            spectra.show(measured, library);
        }
        ((GridData) spectra.control().getLayoutData()).heightHint =
                measured.isPresent() && library.isPresent() ? MIRROR_HEIGHT : SPECTRUM_HEIGHT;
        Widgets.show(spectra.control(), any);
        noSpectrum.setText(
                measured.isEmpty()
                        ? DetailsMessages.PeakPane_peakCameWithout
                        : DetailsMessages.PeakPane_noneLibrariesSpectrum);
        noSpectrum.control().setForeground(Widgets.colour(Widgets.palette(root).muted()));
        Widgets.show(noSpectrum.control(), measured.isEmpty() || library.isEmpty() && named);
    }
}
