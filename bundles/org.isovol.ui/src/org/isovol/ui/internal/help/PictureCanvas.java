package org.isovol.ui.internal.help;

import java.io.ByteArrayInputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A picture, which shrinks to the width of the page. */
final class PictureCanvas extends Canvas {
    private final Image image;

    PictureCanvas(Composite parent, byte[] file, String description) {
        super(parent, SWT.NO_FOCUS);
        image = new Image(getDisplay(), new ByteArrayInputStream(file));
        setToolTipText(description);
        addListener(SWT.Dispose, event -> image.dispose());
        addListener(SWT.Paint, event -> {
            Rectangle whole = image.getBounds();
            Point size = computeSize(getSize().x, SWT.DEFAULT, false);
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, whole.width, whole.height, 0, 0, size.x, size.y);
        });
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Rectangle whole = image.getBounds();
        int width = widthHint == SWT.DEFAULT ? whole.width : Math.min(widthHint, whole.width);
        return new Point(width, whole.height * width / whole.width);
    }
}
