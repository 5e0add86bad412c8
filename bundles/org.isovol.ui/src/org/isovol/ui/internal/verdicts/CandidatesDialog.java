package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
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
    private boolean layoutDue;

    CandidatesDialog(Review review, PeakRow row, boolean canWrite) {
        super(VerdictsMessages.CandidatesDialog_validateIdentification);
        this.review = review;
        this.row = row;
        this.canWrite = canWrite;
        hits = PeakHits.of(review, row);
        write = canWrite;
    }

    /** Makes the widgets, and leaves their layout to {@link #layOut}. Both at once hold the UI thread too long. */
    void createOver(Shell parent) {
        setParentShell(parent);
        layoutDue = true;
        create();
    }

    @Override
    protected void initializeBounds() {
        if (!layoutDue) {
            super.initializeBounds();
        }
    }

    void layOut() {
        if (layoutDue && getShell() != null && !getShell().isDisposed()) {
            layoutDue = false;
            initializeBounds();
        }
    }

    boolean showsSameAs(CandidatesDialog other) {
        return review == other.review && row.row() == other.row.row() && canWrite == other.canWrite;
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
        TableColumn names = table.text(VerdictsMessages.CandidatesDialog_bestFirstSpectrum, 30, hits::label);
        table.number(
                VerdictsMessages.CandidatesDialog_match,
                0.01,
                1,
                candidate -> candidate.peak().match());
        table.verdict(new VerdictIcons(content), Judgement::verdict);
        table.number(VerdictsMessages.CandidatesDialog_score, 1, 1, Judgement::score);
        table.probability(candidate -> candidate);
        table.evidence(candidate -> candidate);
        table.number(
                VerdictsMessages.CandidatesDialog_firstIRef,
                1,
                0,
                candidate -> hits.under(candidate).reference(1));
        if (row.peak().time2().isPresent()) {
            table.number(
                    VerdictsMessages.CandidatesDialog_secondIRef,
                    1,
                    0,
                    candidate -> hits.under(candidate).reference(2));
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
                            VerdictsMessages.CandidatesDialog_writeNameVerdict,
                            () -> write = !write)
                    .setSelection(true);
        }
        table.viewer().setInput(hits.ranked());
        table.viewer().addSelectionChangedListener(event -> check());
        table.viewer().getTable().select(0);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OTHER, VerdictsMessages.CandidatesDialog_tryAnotherIdentity, false);
        createButton(parent, IDialogConstants.CANCEL_ID, VerdictsMessages.CandidatesDialog_close, false);
        createButton(parent, IDialogConstants.OK_ID, VerdictsMessages.CandidatesDialog_useThisName, true);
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
                : NLS.bind(
                                VerdictsMessages.CandidatesDialog_presentName,
                                row.judgement().verdict().id()) + " ";
        if (!row.betterName().isEmpty()) {
            return present
                    + NLS.bind(VerdictsMessages.CandidatesDialog_betterName, Words.abridged(row.betterName(), 60));
        }
        if (best.verdict() == Verdict.REJECTED) {
            return present + VerdictsMessages.CandidatesDialog_nonePeaksHits;
        }
        if (hits.isPresent(best)) {
            return present
                    + (ranked.size() > 1
                            ? NLS.bind(VerdictsMessages.CandidatesDialog_bestHits, ranked.size()) + " "
                            : "")
                    + VerdictsMessages.CandidatesDialog_retentionCannotProve;
        }
        return present
                + NLS.bind(
                        VerdictsMessages.CandidatesDialog_bestHit,
                        Words.abridged(hits.under(best).name(), 60),
                        best.verdict().id());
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
