package org.isovol.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/** The present state of a project, with those that undo and redo lead to. */
final class UndoHistory {
    private static final int MOST_STEPS = 100;

    private final List<Step> steps = new ArrayList<>();
    private int present;

    /**
     * One state of the project.
     *
     * @param review its verdicts or, until it has been judged, those of the state that it was made from
     */
    record Step(Project project, Review review, boolean judged) {
        static Step of(Review review) {
            return new Step(review.project(), review, true);
        }

        /** Its own verdicts. They may take a fit, so this is not for the UI thread. */
        Review ownReview() {
            return judged ? review : review.revised(project);
        }

        Step withCertainty(double certainty) {
            Project reviewed = review.project();
            return new Step(
                    project.withThresholds(project.thresholds().withCertainty(certainty)),
                    new Review(
                            reviewed.withThresholds(reviewed.thresholds().withCertainty(certainty)),
                            review.validation(),
                            review.crossChecked(),
                            review.calibration()),
                    judged);
        }
    }

    UndoHistory(Review first) {
        steps.add(Step.of(first));
    }

    Step present() {
        return steps.get(present);
    }

    void add(Step next) {
        steps.subList(present + 1, steps.size()).clear();
        steps.add(next);
        if (steps.size() > MOST_STEPS + 1) {
            steps.removeFirst();
        }
        present = steps.size() - 1;
    }

    /** Gives the present state its own verdicts. The certainty may have changed since they were asked for. */
    void setJudged(Review review) {
        Project project = present().project();
        double certainty = project.thresholds().certainty();
        steps.set(
                present,
                new Step(project, Step.of(review).withCertainty(certainty).review(), true));
    }

    /** Sets the certainty in every state, so that taking back a decision does not move it. */
    void setCertainty(double certainty) {
        steps.replaceAll(step -> step.withCertainty(certainty));
    }

    boolean canStep(boolean back) {
        return back ? present > 0 : present < steps.size() - 1;
    }

    void step(boolean back) {
        present += back ? -1 : 1;
    }
}
