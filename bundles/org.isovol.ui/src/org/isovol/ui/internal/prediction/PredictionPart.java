package org.isovol.ui.internal.prediction;

import jakarta.inject.Inject;
import java.util.Objects;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.StatusLine;
import org.isovol.ui.internal.widgets.Widgets;

/** The prediction view: indices from structure for a compound or a list, and training on a lab's own table. */
public final class PredictionPart {
    private final PredictPage predict;

    @Inject
    public PredictionPart(Composite parent, Session session) {
        CTabFolder tabs =
                Widgets.id(new CTabFolder(StatusLine.above(parent, session), SWT.TOP | SWT.FLAT), "predictionTabs");
        Widgets.fill(tabs);
        predict = new PredictPage(page(tabs, PredictionMessages.PredictionPart_predict), session);
        Objects.requireNonNull(
                new TrainPage(page(tabs, PredictionMessages.PredictionPart_trainOwnTable), session, model -> {
                    predict.use(model);
                    tabs.setSelection(0);
                }));
        tabs.setSelection(0);
        tabs.setTopRight(Help.button(tabs, this));
        tabs.setTabHeight(tabs.getTopRight().computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private static Composite page(CTabFolder tabs, String title) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        Composite page = Widgets.page(tabs, 1);
        item.setText(title);
        item.setControl(page);
        return page;
    }

    @Focus
    public void focus() {
        predict.focus();
    }
}
