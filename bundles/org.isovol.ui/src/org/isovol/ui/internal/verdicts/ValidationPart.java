package org.isovol.ui.internal.verdicts;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.isovol.core.Settings;
import org.isovol.library.Background;
import org.isovol.model.Numbers;
import org.isovol.model.PeakList;
import org.isovol.report.text.RunSummary;
import org.isovol.ui.host.SessionChange;
import org.isovol.ui.internal.commands.ViewCommand;
import org.isovol.ui.internal.help.Help;
import org.isovol.ui.internal.session.ProjectPart;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.widgets.TextDialog;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.widgets.WrappedText;
import org.isovol.validation.Pile;
import org.isovol.validation.Review;

/** The validation view: the three piles, and the queue in which the analyst decides on names. */
public final class ValidationPart extends ProjectPart {
    private final Session session;
    private final MPart part;
    private final Composite content;
    private final Label empty;
    private final PileBar piles;
    private final WrappedText guidance;
    private final Link notes;
    private final ReviewQueue queue;
    private final DecisionBar decisions;
    private final Text search;
    private final Button hideBleed;
    private RunNames names = new RunNames(new PeakList("", List.of()));
    private Optional<ShownPeaks> peaks = Optional.empty();
    private Set<Background> hidden = Set.of();

    /** The filter as the field last reported it. On GTK the field itself can be a key ahead of that. */
    private String typed = "";

    @Inject
    public ValidationPart(Composite parent, MPart part, Session session) {
        super(parent, part, session);
        this.session = session;
        this.part = part;
        Composite root = Widgets.page(parent, 1);
        empty = Widgets.label(root, VerdictsMessages.ValidationPart_verdictsAppearHere);
        GridDataFactory.swtDefaults()
                .grab(true, true)
                .align(SWT.CENTER, SWT.CENTER)
                .applyTo(empty);
        content = Widgets.fill(Widgets.grid(root, 1));
        ReviewKeys keys = new ReviewKeys(content);

        Composite top = Widgets.wide(Widgets.grid(content, 3));
        piles = new PileBar(top, keys, this::list, this::setCertainty);
        keys.button(
                        top,
                        'e',
                        "exportCleaned",
                        VerdictsMessages.ValidationPart_exportCleanedTable,
                        () -> ViewCommand.EXPORT_CLEANED.run(session))
                .setToolTipText(VerdictsMessages.ValidationPart_writesOwnTable);
        Composite line = Widgets.wide(Widgets.grid(content, 2));
        guidance = new WrappedText(line, "guidance");
        notes = Widgets.id(new Link(line, SWT.NONE), "notes");
        notes.addListener(SWT.Selection, event -> showNotes());

        queue = new ReviewQueue(content, session, () -> peaks.orElseThrow());
        Composite bottom = Widgets.row(content);
        decisions = new DecisionBar(bottom, session, keys, queue);
        search = searchField(bottom, keys);
        hideBleed = Widgets.checkBox(
                bottom,
                "hide-bleed",
                Settings.HIDE_BLEED,
                () -> session.hideBackground(session.hidden().isEmpty()));
        Widgets.menuButton(bottom, "export", VerdictsMessages.ValidationPart_more, this::fillMenu);
        Help.button(bottom, this);
        keys.bind(SWT.ESC, this::goBack);

        RunViews.hideWithoutRun(root, part, session);
        session.listen(root, this::changed);
        changed(SessionChange.OPENED);
    }

    private Text searchField(Composite row, ReviewKeys keys) {
        Text field = Widgets.id(new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "filter");
        field.setMessage(VerdictsMessages.ValidationPart_filterF);
        field.setToolTipText(VerdictsMessages.ValidationPart_showsListedPeaks);
        field.setLayoutData(new RowData(90, SWT.DEFAULT));
        field.addListener(SWT.Modify, event -> {
            typed = field.getText();
            queue.setFilter(typed);
        });
        field.addListener(SWT.DefaultSelection, event -> focus());
        keys.bind('f', field::setFocus);
        return field;
    }

    private void fillMenu(Menu menu) {
        Stream.of(ViewCommand.REDO, ViewCommand.REFIT, ViewCommand.SAVE).forEach(task -> task.addTo(menu, session));
        Widgets.separator(menu);
        Stream.of(
                        ViewCommand.EXPORT_HTML,
                        ViewCommand.EXPORT_PDF,
                        ViewCommand.EXPORT_CSV,
                        ViewCommand.EXPORT_XLSX,
                        ViewCommand.EXPORT_MODEL)
                .forEach(task -> task.addTo(menu, session));
        session.workstation().ifPresent(host -> {
            Widgets.separator(menu);
            host.commands()
                    .forEach(command -> Widgets.item(menu, command.id(), command.label(), command.action())
                            .setEnabled(command.enabled()));
        });
    }

    @Focus
    public void focus() {
        queue.control().setFocus();
    }

    private void changed(SessionChange change) {
        switch (change) {
            case OPENED -> opened();
            case VERDICTS -> showVerdicts();
            case SELECTION ->
                peaks.ifPresent(shown -> {
                    queue.followSelection();
                    showPlace();
                });
            case SIGNAL, SAVED, LIBRARY, JOBS -> {}
        }
    }

    private void opened() {
        Optional<PeakList> run = session.review().map(review -> review.project().run());
        part.setLabel(run.map(shown -> NLS.bind(VerdictsMessages.ValidationPart_validation, shown.name()))
                .orElse(VerdictsMessages.ValidationPart_validationLabel));
        Widgets.show(empty, run.isEmpty());
        Widgets.show(content, run.isPresent());
        queue.close();
        peaks = Optional.empty();
        run.ifPresent(shown -> {
            names = new RunNames(shown);
            session.jobs().run(VerdictsMessages.ValidationPart_readingTheNames, names::readAll, read -> {});
            readPeaks();
            queue.open();
            showControls();
            // In a host the focus stays with the chromatogram's editor.
            if (session.workstation().isEmpty()) {
                focus();
            }
        });
    }

    private void readPeaks() {
        ProjectState project = session.project().orElseThrow();
        hidden = session.hidden();
        peaks = Optional.of(new ShownPeaks(project.review(), project.latest(), names, hidden));
    }

    /** Another certainty and hiding bleed are the analyst's own wish for other rows; a refit is not. */
    private void showVerdicts() {
        peaks.ifPresent(before -> {
            boolean sameKinds = hidden.equals(session.hidden());
            readPeaks();
            if (sameKinds
                    && before.piles().certainty() == peaks.orElseThrow().piles().certainty()) {
                queue.update();
            } else {
                queue.list();
            }
            showControls();
        });
    }

    private void showControls() {
        ShownPeaks shown = peaks.orElseThrow();
        int count = shown.ordered(Optional.empty()).size();
        piles.show(shown.piles(), count);
        int remarks = notes(shown.review()).size();
        Widgets.setLinks(
                notes,
                remarks == 0
                        ? ""
                        : NLS.bind(
                                VerdictsMessages.ValidationPart_onThisRun,
                                Numbers.count(remarks, VerdictsMessages.ValidationPart_note)));
        hideBleed.setSelection(!hidden.isEmpty());
        Widgets.setText(
                hideBleed, Settings.HIDE_BLEED.label() + (hidden.isEmpty() ? "" : " (" + (shown.size() - count) + ")"));
        showPlace();
    }

    /** Shows what depends on the listed pile and the selection. */
    private void showPlace() {
        piles.mark(queue.pile());
        guidance.setText(
                Guidance.of(peaks.orElseThrow(), queue, session.selection().isEmpty()));
        if (!queue.filter().equals(typed)) {
            search.setText(queue.filter());
        }
        decisions.update();
    }

    private static List<String> notes(Review review) {
        return Stream.concat(
                        RunSummary.notes(review.validation()).stream(),
                        review.project().run().reading().notes().stream())
                .toList();
    }

    private void showNotes() {
        Review review = session.review().orElseThrow();
        new TextDialog(
                        VerdictsMessages.ValidationPart_notes,
                        VerdictsMessages.ValidationPart_notesRun,
                        VerdictsMessages.ValidationPart_whatAssumedReading,
                        String.join("\n\n", notes(review)))
                .open();
    }

    private void list(Optional<Pile> pile) {
        queue.show(pile);
        showPlace();
        focus();
    }

    private void goBack() {
        queue.goBack();
        showPlace();
        focus();
    }

    private void setCertainty(double certainty) {
        session.edit(project -> project.withThresholds(project.thresholds().withCertainty(certainty)));
    }
}
