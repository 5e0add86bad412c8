package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TableColumn;
import org.isovol.model.Compound;
import org.isovol.model.Words;
import org.isovol.report.text.PeakRow;
import org.isovol.ui.internal.widgets.FormDialog;
import org.isovol.ui.internal.widgets.TableColumns;
import org.isovol.ui.internal.widgets.VerdictIcons;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Judgement;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;

/** Judges every hit of one peak, ranks them by spectral match and retention together, and offers the best. */
final class CandidatesDialog extends FormDialog {

    /** The return code of the button "Try another identity". */
    static final int OTHER = IDialogConstants.CLIENT_ID;

    private final Review review;
    private final PeakRow row;
    private final PeakHits hits;
    private final boolean canWrite;
    private TableColumns<Judgement> table;
    private StyledText detail;
    private Optional<Judgement> chosen = Optional.empty();
    private boolean write;

    CandidatesDialog(Review review, PeakRow row, boolean canWrite) {
        super("Validate identification");
        this.review = review;
        this.row = row;
        this.canWrite = canWrite;
        hits = PeakHits.of(review, row);
        write = canWrite;
    }

    void oncePainted(Runnable action) {
        detail.addListener(SWT.Paint, new Listener() {
            @Override
            public void handleEvent(Event event) {
                detail.removeListener(SWT.Paint, this);
                event.display.asyncExec(action);
            }
        });
    }

    Compound chosen() {
        return chosen.orElseThrow().peak().compound();
    }

    /** Whether the user wants the choice in the host's chromatogram as well. */
    boolean writes() {
        return write;
    }

    @Override
    protected void fill(Composite content) {
        setTitle(Widgets.literal(row.title()));
        setMessage(advice(), row.judgement().isSuspect() ? IMessageProvider.WARNING : IMessageProvider.NONE);
        table = TableColumns.table(content, SWT.SINGLE, "hits", Judgement.class);
        TableColumn names = table.text("Best first, by spectrum and retention", 30, hits::label);
        table.number("Match (%)", 0.01, 1, candidate -> candidate.peak().match());
        table.verdict(new VerdictIcons(content), Judgement::verdict);
        table.number("Score", 1, 1, Judgement::score);
        table.probability(candidate -> candidate);
        table.evidence(candidate -> candidate);
        table.number("¹I ref.", 1, 0, candidate -> hits.under(candidate).reference(1));
        if (row.peak().time2().isPresent()) {
            table.number("²I ref.", 1, 0, candidate -> hits.under(candidate).reference(2));
        }
        table.stretch(names);
        Widgets.fill(table.viewer().getTable(), 900, 140);
        detail = Explanation.pane(content, "hitDetail");
        Widgets.fill(detail, 900, 190);
        if (canWrite) {
            Widgets.button(
                            content,
                            SWT.CHECK,
                            "writeChoice",
                            "Write the name and its verdict to the chromatogram's peak",
                            () -> write = !write)
                    .setSelection(true);
        }
        table.viewer().setInput(hits.ranked());
        table.viewer().addSelectionChangedListener(event -> check());
        table.viewer().getTable().select(0);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OTHER, "Try another identity…", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
        createButton(parent, IDialogConstants.OK_ID, "Use this name", true);
    }

    @Override
    protected void buttonPressed(int id) {
        if (id == OTHER) {
            setReturnCode(OTHER);
            close();
        } else {
            super.buttonPressed(id);
        }
    }

    private String advice() {
        List<Judgement> ranked = hits.ranked();
        Judgement best = ranked.getFirst();
        String present = row.name().isEmpty()
                ? ""
                : "The present name is " + row.judgement().verdict().id() + ". ";
        if (!row.betterName().isEmpty()) {
            return present + "A better name is " + Words.abridged(row.betterName(), 60) + ".";
        }
        if (best.verdict() == Verdict.REJECTED) {
            return present + "None of the peak's hits can elute here.";
        }
        if (hits.isPresent(best)) {
            return present + (ranked.size() > 1 ? "It is the best of " + ranked.size() + " hits. " : "")
                    + "Retention cannot prove a name.";
        }
        return present + "The best hit is "
                + Words.abridged(hits.under(best).name(), 60) + " ("
                + best.verdict().id() + ").";
    }

    @Override
    protected void check() {
        chosen = IntStream.of(table.viewer().getTable().getSelectionIndices())
                .mapToObj(hits.ranked()::get)
                .findAny();
        Explanation.of(review, chosen.map(hits::under).orElse(row)).showIn(detail);
        getButton(IDialogConstants.OK_ID).setEnabled(chosen.isPresent());
    }
}
