package org.isovol.ui.host;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.isovol.retention.modulation.Folding;

/** What a chromatography workstation, such as OpenChrom, adds to the views. For the UI thread only. */
public interface Workstation {
    /** A sentence on the active chromatogram, or on why there is none. */
    String status();

    /** The commands that start a validation of the active chromatogram, for the welcome page. */
    List<MenuCommand> startCommands();

    /**
     * What to say about the run or the project that is shown. Without a notice, a run that has no verdicts gets the
     * views' own words and the start commands.
     */
    default Optional<Notice> notice() {
        return Optional.empty();
    }

    /** Tells that the analyst has changed the period or the phase shift of the shown run, or of the shown project. */
    default void foldingChanged(Folding folding) {}

    /** All its commands, for the validation view's menu. */
    List<MenuCommand> commands();

    /** Writes the verdicts on the peaks at some positions to the shown project's chromatogram, if it has one. */
    Optional<Consumer<List<Integer>>> verdictWriter();

    /** Tells that the user has closed a project. It need not be one of the workstation's. */
    void release(OpenProject project);
}
