package org.isovol.ui.internal.widgets;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.isovol.report.plot.Palette;
import org.isovol.report.plot.Symbol;
import org.isovol.validation.Verdict;

/** The symbols of verdicts and piles as images, which live as long as a control. */
public final class VerdictIcons {
    private static final int SIZE = 16;

    private final Control owner;
    private final LocalResourceManager resources;
    private final Map<Symbol, Image> images = new EnumMap<>(Symbol.class);

    public VerdictIcons(Control owner) {
        this.owner = owner;
        resources = new LocalResourceManager(JFaceResources.getResources(), owner);
    }

    public Image of(Verdict verdict) {
        return of(Symbol.of(verdict));
    }

    public Image of(Symbol symbol) {
        Palette palette = Widgets.palette(owner);
        return images.computeIfAbsent(
                symbol,
                key -> resources.create(ImageDescriptor.createFromImageDataProvider(
                        zoom -> Sprite.of(key, palette, zoom / 100.0).imageData(SIZE * zoom / 100))));
    }
}
