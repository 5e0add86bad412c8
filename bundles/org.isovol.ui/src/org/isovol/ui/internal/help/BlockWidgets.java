package org.isovol.ui.internal.help;

import java.util.List;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Makes the widgets of one page: a control for each Markdown block, one below the other. */
final class BlockWidgets {
    /** The sizes of the headings of levels 1 and 2, as multiples of the text's. */
    private static final double[] HEADING_SCALES = {1.7, 1.3};

    /** In points. */
    private static final int MARGIN = 20;

    private static final int GAP = 10;

    private final Composite page;
    private final PageAddress address;
    private final ResourceManager resources;
    private final LinkedText.Style style;

    /**
     * @param follow is given the destination of a link that was chosen
     * @param reveal scrolls to a control that the keyboard has reached
     */
    BlockWidgets(Composite parent, PageAddress address, Consumer<String> follow, Consumer<Control> reveal) {
        this.address = address;
        page = new Composite(parent, SWT.NONE);
        resources = new LocalResourceManager(JFaceResources.getResources(), page);
        Font code = resources.create(FontDescriptor.createFrom(JFaceResources.getTextFont())
                .setHeight(textHeight())
                .increaseHeight(-1));
        style = new LinkedText.Style(PageColours.of(parent.getShell().getParent()), code, follow, reveal);
        PageColours.paint(page, style.colours().paper());
        GridLayoutFactory.fillDefaults().margins(MARGIN, GAP).spacing(0, GAP).applyTo(page);
    }

    Composite page() {
        return page;
    }

    Control add(Node block) {
        return add(page, block);
    }

    private Control add(Composite parent, Node block) {
        Control control =
                switch (block) {
                    case Heading heading -> heading(parent, heading);
                    case ListBlock list -> list(parent, list);
                    case TableBlock table -> table(parent, table);
                    case BlockQuote quote -> shaded(LinkedText.create(parent, quote, style), GAP);
                    case FencedCodeBlock code -> shaded(LinkedText.create(parent, code, style), GAP);
                    default ->
                        block.getFirstChild() instanceof Image image
                                ? picture(parent, image)
                                : LinkedText.create(parent, block, style);
                };

        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(control);
        return control;
    }

    private Control heading(Composite parent, Heading heading) {
        StyledText text = LinkedText.create(parent, heading, style);
        int level = heading.getLevel();
        text.setFont(bold(level <= HEADING_SCALES.length ? HEADING_SCALES[level - 1] : 1));
        text.setTopMargin(GAP);
        return text;
    }

    private Control list(Composite parent, ListBlock list) {
        Composite items = panel(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(GAP, GAP / 2).applyTo(items);
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : ManualPage.children(list)) {
            String marker = list instanceof OrderedList ? number++ + "." : "•";
            GridDataFactory.swtDefaults()
                    .align(SWT.END, SWT.BEGINNING)
                    .indent(GAP, 0)
                    .applyTo(LinkedText.create(items, new org.commonmark.node.Text(marker), style));
            Composite content = panel(items);
            GridLayoutFactory.fillDefaults().applyTo(content);
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(1, SWT.DEFAULT)
                    .applyTo(content);
            ManualPage.children(item).forEach(block -> add(content, block));
        }
        return items;
    }

    private Control table(Composite parent, TableBlock table) {
        List<Node> rows =
                ManualPage.descendants(table).filter(TableRow.class::isInstance).toList();
        Composite cells = panel(parent);
        PageColours.paint(cells, style.colours().rule());
        cells.setLayout(new CellLayout(ManualPage.children(rows.getFirst()).size()));
        for (Node row : rows) {
            for (Node cell : ManualPage.children(row)) {
                StyledText text = LinkedText.create(cells, cell, style);
                text.setMargins(GAP / 2, GAP / 2, GAP / 2, GAP / 2);
                if (cell instanceof TableCell first && first.isHeader()) {
                    shaded(text, GAP / 2).setFont(bold(1));
                }
            }
        }
        return cells;
    }

    private Control picture(Composite parent, Image image) {
        return ManualPage.bytes(address.resolve(image.getDestination()))
                .<Control>map(bytes -> PageColours.paint(
                        new PictureCanvas(parent, bytes, InlineText.of(image).text()),
                        style.colours().paper()))
                .orElseGet(() -> LinkedText.create(parent, image, style));
    }

    private Composite panel(Composite parent) {
        return PageColours.paint(
                new Composite(parent, SWT.NONE), style.colours().paper());
    }

    private StyledText shaded(StyledText text, int margin) {
        text.setMargins(margin, margin, margin, margin);
        return PageColours.paint(text, style.colours().shade());
    }

    private int textHeight() {
        return page.getFont().getFontData()[0].getHeight();
    }

    private Font bold(double scale) {
        return resources.create(
                FontDescriptor.createFrom(page.getFont()).setStyle(SWT.BOLD).setHeight((int)
                        Math.round(scale * textHeight())));
    }
}
