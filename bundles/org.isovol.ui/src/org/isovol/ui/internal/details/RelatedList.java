package org.isovol.ui.internal.details;

import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.isovol.model.Words;
import org.isovol.report.text.PeakRow;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.widgets.WrappedText;
import org.isovol.validation.RelatedPeak;

/** The peaks that speak for a name, or those that speak against it, each as a link that selects it. */
final class RelatedList {
    private static final int LONGEST_TITLE = 60;

    private final boolean supporting;
    private final Composite area;
    private final Link links;

    RelatedList(Composite parent, boolean supporting, IntConsumer select) {
        this.supporting = supporting;
        area = Widgets.wide(Widgets.grid(parent, 1));
        Widgets.label(
                        area,
                        supporting
                                ? DetailsMessages.RelatedList_peaksSpeak
                                : DetailsMessages.RelatedList_peaksSpeakAgainst)
                .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        links = Widgets.id(Widgets.wide(new Link(area, SWT.WRAP)), supporting ? "peaksFor" : "peaksAgainst");
        links.addListener(SWT.Selection, event -> select.accept(Integer.parseInt(event.text)));
    }

    void show(List<Map.Entry<RelatedPeak, PeakRow>> related) {
        Widgets.setLinks(
                links,
                related.stream()
                        .filter(other -> other.getKey().supports() == supporting)
                        .map(other -> "<a href=\"" + other.getKey().position() + "\">"
                                + plain(Words.abridged(other.getValue().title(), LONGEST_TITLE)) + "</a> "
                                + plain(other.getKey().reason()) + ".")
                        .collect(Collectors.joining("\n")));
        Widgets.show(area, !links.getText().isEmpty());
    }

    private static String plain(String text) {
        return WrappedText.escaped(text).replace('\n', ' ');
    }
}
