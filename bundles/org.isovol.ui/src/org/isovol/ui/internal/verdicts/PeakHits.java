package org.isovol.ui.internal.verdicts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.osgi.util.NLS;
import org.isovol.model.Compound;
import org.isovol.report.text.PeakRow;
import org.isovol.validation.Candidate;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Review;

/**
 * The names on offer for one peak, each with the verdict that the peak would get under it.
 *
 * @param ranked the hits, best first. A better name that is none of them, such as another peak's isomer, comes first
 */
public record PeakHits(PeakRow row, List<Judgement> ranked) {
    public PeakHits {
        ranked = List.copyOf(ranked);
    }

    public static PeakHits of(Review review, PeakRow row) {
        List<Judgement> hits = Candidate.ranked(review, row.row() - 1).stream()
                .map(Candidate::judgement)
                .toList();
        Optional<Judgement> unlisted =
                hits.stream().anyMatch(hit -> isBetter(hit, row)) ? Optional.empty() : underBetterName(review, row);
        return new PeakHits(row, Stream.concat(unlisted.stream(), hits.stream()).toList());
    }

    /** The verdict that a peak would get under its better name. */
    static Optional<Judgement> underBetterName(Review review, PeakRow row) {
        return review
                .alternatives(
                        row.row() - 1, row.judgement().betterName().stream().toList())
                .stream()
                .findFirst();
    }

    /** Compares the names as they were read, since the spelling of those shown may have been corrected. */
    private static boolean isBetter(Judgement hit, PeakRow row) {
        Optional<String> better = row.judgement().betterName().map(Compound::name);
        return better.equals(Optional.of(hit.peak().compound().name()));
    }

    public boolean isPresent(Judgement hit) {
        return hit.peak().compound().name().equals(row.peak().compound().name());
    }

    /** The peak under one of the names. */
    public PeakRow under(Judgement hit) {
        return isPresent(hit) ? row : new PeakRow(row.row(), row.tableRow(), hit, Decision.NONE, "");
    }

    /** The name, and whether it is the present or the better one. */
    String label(Judgement hit) {
        String name = under(hit).name();
        if (isPresent(hit)) {
            return NLS.bind(VerdictsMessages.PeakHits_presentName, name);
        }
        return isBetter(hit, row) ? NLS.bind(VerdictsMessages.PeakHits_betterName, name) : name;
    }
}
