package org.isovol.ui.internal.commands;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.util.NLS;
import org.isovol.core.CleanedTable;
import org.isovol.core.ValidationResult;
import org.isovol.io.Sources;
import org.isovol.ui.host.FileChooser;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.ui.internal.widgets.Widgets;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Review;

/** Writes the analyst's table back with the verdicts, after asking whether the dropped rows are to stay in it. */
record CleanedExport(Session session) {
    private static final String TITLE = CommandsMessages.CleanedExport_exportCleanedTable;

    void run() {
        ProjectState open = session.project().orElseThrow();
        Supplier<Review> latest = open.latestReview();
        Sources sources = open.sources();
        session.jobs()
                .run(
                        CommandsMessages.CleanedExport_preparingCleanedTable,
                        () -> Prepared.of(latest.get(), sources),
                        this::ask);
    }

    private record Prepared(CleanedTable table, int dropped, int toLookAt) {
        static Prepared of(Review review, Sources sources) {
            ValidationResult result = ValidationResult.of(review, UserPreferences.referenceData(), Set.of());
            Piles piles = Piles.of(review);
            return new Prepared(
                    sources.mapping()
                            .map(mapping -> result.from(sources, mapping))
                            .orElse(result)
                            .cleaned(),
                    piles.count(Pile.DROP),
                    piles.count(Pile.LOOK));
        }
    }

    private void ask(Prepared prepared) {
        rows(prepared).ifPresent(table -> {
            String name = table.fileName();
            String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
            session.files()
                    .save(TITLE, FileChooser.Kind.of(extension.toUpperCase(Locale.ROOT), extension), name)
                    .ifPresent(file -> session.jobs()
                            .run(
                                    CommandsMessages.CleanedExport_exportingCleanedTable,
                                    () -> table.write(file),
                                    CleanedExport::tell));
        });
    }

    private static Optional<CleanedTable> rows(Prepared prepared) {
        if (prepared.dropped() == 0) {
            return Optional.of(prepared.table());
        }
        String question = NLS.bind(CommandsMessages.CleanedExport_eachRowGets, prepared.dropped(), prepared.toLookAt());
        int answer = new MessageDialog(
                        Widgets.shell(),
                        TITLE,
                        null,
                        question,
                        MessageDialog.QUESTION,
                        0,
                        CommandsMessages.CleanedExport_keepAllRows,
                        CommandsMessages.CleanedExport_leaveOutDropped,
                        CommandsMessages.CleanedExport_cancel)
                .open();
        return switch (answer) {
            case 0 -> Optional.of(prepared.table());
            case 1 -> Optional.of(prepared.table().withoutDropped());
            default -> Optional.empty();
        };
    }

    private static void tell(List<String> notes) {
        if (!notes.isEmpty()) {
            MessageDialog.openInformation(Widgets.shell(), TITLE, Widgets.literal(String.join("\n\n", notes)));
        }
    }
}
