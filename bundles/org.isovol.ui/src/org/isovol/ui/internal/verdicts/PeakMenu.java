package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.widgets.Menu;
import org.isovol.library.Library;
import org.isovol.library.Names;
import org.isovol.model.Compound;
import org.isovol.model.Numbers;
import org.isovol.model.Words;
import org.isovol.report.text.PeakRow;
import org.isovol.structure.LibrarySuggester;
import org.isovol.ui.host.Workstation;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.ui.internal.wizard.FitWizard;
import org.isovol.validation.Decision;
import org.isovol.validation.Review;

/** The right-click entries for the selected peaks, the same in the plane and in the table. */
public record PeakMenu(Session session) {
    public void fill(Menu menu) {
        List<Integer> selected = session.selection();
        if (selected.isEmpty()) {
            return;
        }
        Review review = session.review().orElseThrow();
        PeakRow first = PeakRow.at(review, selected.getFirst());
        List<Decision> decisions = selected.stream()
                .map(session.project().orElseThrow().latest()::decision)
                .toList();
        boolean single = selected.size() == 1;
        boolean excluded = decisions.stream().allMatch(Decision::excluded);
        Consumer<UnaryOperator<Decision>> decide =
                change -> session.edit(project -> project.deciding(selected, change));

        Widgets.item(
                        menu,
                        "validate",
                        VerdictsMessages.PeakMenu_validateIdentification,
                        () -> validate(selected.getFirst()))
                .setEnabled(single);
        if (single) {
            prepare(menu, selected.getFirst());
        }
        Widgets.item(
                        menu,
                        "exclude",
                        excluded ? VerdictsMessages.PeakMenu_includeInFit : VerdictsMessages.PeakMenu_excludeFromFit,
                        () -> decide.accept(decision -> decision.excluding(!excluded)))
                .setEnabled(review.project().savedModel().isEmpty());
        Widgets.item(menu, "identity", VerdictsMessages.PeakMenu_tryAnotherIdentity, () -> tryIdentity(review, first))
                .setEnabled(single);
        betterNames(menu, review);
        Widgets.separator(menu);
        String subject = single ? first.title() : Numbers.count(selected.size(), VerdictsMessages.PeakMenu_peak);
        for (Decision.Ruling ruling : Decision.Ruling.values()) {
            String verb = ruling == Decision.Ruling.ACCEPTED
                    ? VerdictsMessages.PeakMenu_accept
                    : VerdictsMessages.PeakMenu_reject;
            Widgets.item(
                    menu,
                    ruling.id(),
                    NLS.bind(VerdictsMessages.PeakMenu_withANote, verb),
                    () -> askNote(verb, subject, single ? decisions.getFirst().note() : "")
                            .ifPresent(note -> decide.accept(decision -> decision.ruling(ruling, note))));
        }
        Widgets.item(
                        menu,
                        "clear",
                        VerdictsMessages.PeakMenu_clearDecision,
                        () -> decide.accept(decision -> Decision.NONE))
                .setEnabled(decisions.stream().anyMatch(decision -> !decision.equals(Decision.NONE)));
    }

    private void betterNames(Menu menu, Review review) {
        Rulings rulings = new Rulings(session);
        Map<Integer, Compound> names = rulings.betterNames();
        String label =
                switch (names.size()) {
                    case 0 -> VerdictsMessages.PeakMenu_takeBetterName;
                    case 1 ->
                        NLS.bind(
                                VerdictsMessages.PeakMenu_takeBetterNamePattern,
                                Widgets.literal(Words.abridged(
                                        Names.shown(
                                                names.values().iterator().next().name()),
                                        60)));
                    default -> NLS.bind(VerdictsMessages.PeakMenu_takeBetterNames, names.size());
                };
        Widgets.item(menu, "better", label, () -> {
                    if (isShown(review)) {
                        rulings.take(names);
                    }
                })
                .setEnabled(!names.isEmpty());
    }

    /** Lets {@link #validate} show its dialog sooner, if that is chosen from a menu which is opening now. */
    public void prepare(Menu menu, int position) {
        Review review = session.review().orElseThrow();
        if (review.validation().refusal().isEmpty()
                && !review.project().run().peaks().get(position).hits().isEmpty()) {
            boolean canWrite = verdictWriter().isPresent();
            PreparedDialog.whileOpen(menu, () -> new CandidatesDialog(review, PeakRow.at(review, position), canWrite));
        }
    }

    private Optional<Consumer<List<Integer>>> verdictWriter() {
        return session.workstation().flatMap(Workstation::verdictWriter);
    }

    /**
     * Judges a peak's hits and offers the best. A peak without hits is only selected. Without a model there is nothing
     * to judge by, so the wizard opens.
     */
    public void validate(int position) {
        Review review = session.review().orElseThrow();
        Runnable select = () ->
                session.review().filter(shown -> shown == review).ifPresent(shown -> session.select(List.of(position)));
        PeakRow row = PeakRow.at(review, position);
        if (row.peak().hits().isEmpty() || review.validation().refusal().isPresent()) {
            select.run();
            if (!row.peak().hits().isEmpty()) {
                FitWizard.revise(session);
            }
            return;
        }
        Optional<Consumer<List<Integer>>> writer = verdictWriter();
        CandidatesDialog dialog = PreparedDialog.or(new CandidatesDialog(review, row, writer.isPresent()));
        // The peak is selected only once the dialog shows, since a host then redraws its chart, which is slow.
        dialog.oncePainted(select);
        int answer = dialog.open();
        if (answer == CandidatesDialog.OTHER && isShown(review)) {
            tryIdentity(review, row);
        } else if (answer == Window.OK && isShown(review)) {
            identify(
                    position,
                    dialog.chosen(),
                    () -> writer.filter(any -> dialog.writes()).ifPresent(write -> write.accept(List.of(position))));
        }
    }

    /** Whether the review's peaks are still shown; if not, says so. A host can change them during a dialog. */
    private boolean isShown(Review review) {
        boolean shown = session.review()
                .map(present -> present.project().run())
                .equals(Optional.of(review.project().run()));
        if (!shown) {
            Widgets.showError(
                    VerdictsMessages.PeakMenu_validateIdentification, VerdictsMessages.PeakMenu_peaksChangedMeanwhile);
        }
        return shown;
    }

    private void identify(int position, Compound compound, Runnable then) {
        session.edit(project -> Rulings.identifying(project, position, compound), then);
    }

    private void tryIdentity(Review review, PeakRow row) {
        Library known = session.knownCompounds();

        int position = row.row() - 1;
        session.jobs()
                .run(
                        VerdictsMessages.PeakMenu_rankingIdentities,
                        () -> IdentityDialog.Offered.of(
                                PeakHits.underBetterName(review, row),
                                row.judgement().isSuspect()
                                        ? LibrarySuggester.of(UserPreferences.referenceData()
                                                        .references())
                                                .suggest(review, position)
                                        : List.of(),
                                review.alternatives(position, known.compounds())),
                        offered -> {
                            IdentityDialog dialog = new IdentityDialog(review, row, offered);
                            if (isShown(review) && dialog.open() == Window.OK && isShown(review)) {
                                identify(position, dialog.chosen().orElseThrow(), () -> {});
                            }
                        });
    }

    private static Optional<String> askNote(String verb, String subject, String earlier) {
        InputDialog dialog = new InputDialog(
                Widgets.shell(),
                NLS.bind(VerdictsMessages.PeakMenu_theIdentification, verb),
                Widgets.literal(subject) + "\n\n" + VerdictsMessages.PeakMenu_noteWhichMay,
                earlier,
                null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
