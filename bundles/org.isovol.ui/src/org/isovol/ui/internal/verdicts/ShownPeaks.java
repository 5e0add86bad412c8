package org.isovol.ui.internal.verdicts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isovol.library.Background;
import org.isovol.model.Compound;
import org.isovol.model.Peak;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Pile;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.Review;

/**
 * The peaks as the validation view shows them, by their positions in the run: the last verdicts, under the decisions
 * that have been made since.
 */
final class ShownPeaks {
    private final Review review;
    private final Project latest;
    private final RunNames names;
    private final Set<Background> hidden;
    private final Piles piles;

    ShownPeaks(Review review, Project latest, RunNames names, Set<Background> hidden) {
        this.review = review;
        this.latest = latest;
        this.names = names;
        this.hidden = hidden;
        piles = Piles.of(review, latest).among(this::isShown);
    }

    Review review() {
        return review;
    }

    Piles piles() {
        return piles;
    }

    int size() {
        return latest.run().peaks().size();
    }

    boolean isShown(int position) {
        return hidden.isEmpty()
                || names.background(peak(position).compound())
                        .filter(hidden::contains)
                        .isEmpty();
    }

    /**
     * The peaks of a pile, those first that most deserve a look: the least probable of the trusted names, and the most
     * probable of the dropped. Without a pile, all peaks in the order of the run.
     */
    List<Integer> ordered(Optional<Pile> pile) {
        if (pile.isEmpty()) {
            return IntStream.range(0, size()).filter(this::isShown).boxed().toList();
        }
        Comparator<Integer> rising = Comparator.comparingDouble(
                position -> piles.probability(position).orElseThrow());
        return switch (pile.get()) {
            case LOOK -> piles.queue();
            case TRUST -> piles.positions(Pile.TRUST).stream().sorted(rising).toList();
            case DROP ->
                piles.positions(Pile.DROP).stream().sorted(rising.reversed()).toList();
        };
    }

    Judgement judgement(int position) {
        return review.validation().judgements().get(position);
    }

    Peak peak(int position) {
        return judgement(position).peak();
    }

    Decision decision(int position) {
        return latest.decision(position);
    }

    /** Its number among the rows of the peak table. */
    int row(int position) {
        return latest.run().row(position);
    }

    Compound asRead(int position) {
        return latest.run().peaks().get(position).compound();
    }

    String name(int position) {
        return names.shown(decision(position).identity().orElse(asRead(position)));
    }

    /** Empty if there is none, or if the peak has been given it. */
    String betterName(int position) {
        return judgement(position)
                .betterName()
                .map(names::shown)
                .filter(better -> !better.equals(name(position)))
                .orElse("");
    }
}
