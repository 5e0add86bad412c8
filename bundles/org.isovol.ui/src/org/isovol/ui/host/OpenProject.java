package org.isovol.ui.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isovol.io.Sources;
import org.isovol.model.Trace;
import org.isovol.validation.Decision;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** A project that is open in the views. Only the views implement it. For the UI thread only. */
public interface OpenProject {
    /** The verdicts that are shown. */
    Review review();

    /** The project with every change so far. It is ahead of {@link #review} while a change is being judged. */
    Project latest();

    /** Gives the verdicts on {@link #latest} as it is now. Getting them may take a fit, off the UI thread. */
    Supplier<Review> latestReview();

    Sources sources();

    /** The project file that it was opened from or last saved to. */
    Optional<Path> file();

    /** The measured signal that is drawn under its peaks. */
    Optional<Trace> trace();

    /** The positions of the selected peaks in the run, counted from zero. */
    List<Integer> selection();

    /** Whether closing would lose something: a decision, or any change since the project was saved. */
    boolean isDirty();

    /** Notes that the chromatogram now holds these decisions, so that closing the project does not lose them. */
    void markWritten(Map<Integer, Decision> decisions);
}
