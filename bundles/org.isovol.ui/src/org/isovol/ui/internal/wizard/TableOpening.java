package org.isovol.ui.internal.wizard;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isovol.core.PeakSource;
import org.isovol.core.Projects;
import org.isovol.core.ValidationRequest;
import org.isovol.io.ProjectFile;
import org.isovol.io.peaks.ColumnMapping;
import org.isovol.ui.host.WizardStart;
import org.isovol.ui.internal.session.ProjectState;
import org.isovol.ui.internal.session.Session;
import org.isovol.ui.internal.session.UserPreferences;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** Judges a peak table as the command line would, and opens the wizard only if something must be asked. */
public final class TableOpening {
    private final Path table;
    private final UnaryOperator<WizardStart> change;
    private final Optional<Judged> judged;

    private record Judged(ProjectFile content, PeakSource source) {}

    private TableOpening(Path table, UnaryOperator<WizardStart> change, Optional<Judged> judged) {
        this.table = table;
        this.change = change;
        this.judged = judged;
    }

    /**
     * Reads and judges a table, unless its columns are in doubt or it has several runs. Not for the UI thread.
     *
     * @param change is made to what was read
     */
    public static TableOpening of(Path table, UnaryOperator<WizardStart> change) {
        TableAttempt attempt = TableAttempt.of(table, ColumnMapping.DETECTED);
        PeakSource source = PeakSource.of(attempt.table());
        Optional<Judged> judged = attempt.read()
                .filter(any -> attempt.runs() == 1)
                .map(change)
                .map(start -> new Judged(new ProjectFile(judge(start.project(), source), start.files()), source));
        // An answer about columns or samples should not bring in the method of some earlier run.
        return new TableOpening(
                table, read -> change.apply(new WizardStart(read.project(), read.files(), true)), judged);
    }

    /** Leaves everything to the wizard. */
    public static TableOpening byWizard(Path table) {
        return new TableOpening(table, UnaryOperator.identity(), Optional.empty());
    }

    private static Review judge(Project project, PeakSource source) {
        return ValidationRequest.of(
                        project.withThresholds(UserPreferences.settings().thresholds()), source)
                .withReferences(UserPreferences.referenceData())
                .call()
                .review();
    }

    /** The new project, after the wizard has asked what it must. Empty if that is cancelled. */
    public Optional<ProjectState> finish(Session session) {
        if (judged.isEmpty()) {
            return FitWizard.forTable(session, table, change).map(content -> project(content, PeakSource.FIXED));
        }
        ProjectFile content = judged.get().content();
        PeakSource source = judged.get().source();
        return (Projects.lacksFirstPhase(content.review())
                        ? FitWizard.forPhase(session, content, source)
                        : Optional.of(content))
                .map(done -> project(done, source));
    }

    private static ProjectState project(ProjectFile content, PeakSource source) {
        return new ProjectState(content, Optional.empty(), source);
    }
}
