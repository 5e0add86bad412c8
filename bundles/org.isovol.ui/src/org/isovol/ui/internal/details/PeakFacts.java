package org.isovol.ui.internal.details;

import java.util.List;
import java.util.Map;
import org.isovol.report.text.PeakRow;
import org.isovol.ui.internal.verdicts.PeakHits;
import org.isovol.validation.Piles;
import org.isovol.validation.Project;
import org.isovol.validation.RelatedPeak;
import org.isovol.validation.RelatedPeaks;
import org.isovol.validation.Review;

/**
 * What the view shows of one peak, but for its structure. It is computed off the UI thread.
 *
 * @param latest the project with the decisions that have been made since the review
 * @param related each with its row
 */
record PeakFacts(
        Review review, Project latest, Piles piles, PeakHits hits, List<Map.Entry<RelatedPeak, PeakRow>> related) {
    static PeakFacts of(Review review, Project latest, int position) {
        return new PeakFacts(
                review,
                latest,
                Piles.of(review, latest),
                PeakHits.of(review, PeakRow.at(review, position)),
                RelatedPeaks.of(review, position).stream()
                        .map(other -> Map.entry(other, PeakRow.at(review, other.position())))
                        .toList());
    }

    int position() {
        return hits.row().row() - 1;
    }
}
