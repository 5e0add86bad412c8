package org.isovol.ui.internal.library;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.osgi.util.NLS;
import org.isovol.core.Projects;
import org.isovol.library.IndexPhase;
import org.isovol.library.LibraryEntry;
import org.isovol.library.LibraryValue;
import org.isovol.library.Names;
import org.isovol.library.PhaseFamily;
import org.isovol.library.References;
import org.isovol.model.Homologue;
import org.isovol.model.Method;
import org.isovol.model.Phase;
import org.isovol.model.ReferenceIndex;
import org.isovol.validation.Decision;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;

/**
 * The peaks of a run whose measured indices may serve as reference values.
 *
 * @param phases the best name known for each column's phase; blank where there is none
 */
record ConfirmedPeaks(Review review, List<String> phases) {
    /**
     * Standard deviations of the two measured indices, in index units. The second is read from a short time and a
     * fitted surface, so it is less certain.
     */
    private static final double[] UNCERTAINTY = {ReferenceIndex.LITERATURE_UNCERTAINTY, 20};

    static ConfirmedPeaks of(Review review, References references) {
        Project project = review.project();
        Method method = project.assumedMethod();
        return new ConfirmedPeaks(
                review,
                IntStream.rangeClosed(1, project.run().isTwoDimensional() ? 2 : 1)
                        .mapToObj(dimension -> method.column(dimension)
                                .phase()
                                .map(Phase::name)
                                .or(() -> references
                                        .family(Projects.runWithLadder(project), method, dimension)
                                        .map(PhaseFamily::label))
                                .orElse(""))
                        .toList());
    }

    /**
     * An entry for each compound but the n-alkanes, from its accepted peak or else its lowest-scoring one.
     *
     * @param consistent whether consistent peaks count, or only those that the analyst accepted
     */
    List<LibraryEntry> entries(boolean consistent, List<IndexPhase> columns) {
        List<Judgement> all = review.validation().judgements();
        Set<String> names = new HashSet<>();
        return IntStream.range(0, all.size())
                .boxed()
                .filter(i -> ruling(i)
                        .map(Decision.Ruling.ACCEPTED::equals)
                        .orElse(consistent && all.get(i).verdict() == Verdict.CONSISTENT))
                .sorted(Comparator.comparing((Integer i) -> ruling(i).isEmpty())
                        .thenComparingDouble(i -> all.get(i).score().orElse(Double.MAX_VALUE)))
                .map(all::get)
                .filter(judgement -> judgement.peak().isNamed()
                        && Homologue.named(judgement.peak().compound().name())
                                .filter(member -> member.series() == Homologue.Series.ALKANE)
                                .isEmpty())
                .filter(judgement -> !values(judgement, columns).isEmpty()
                        && names.add(Names.key(judgement.peak().compound().name())))
                .sorted(Comparator.comparingDouble(judgement -> judgement.peak().time1()))
                .map(judgement -> LibraryEntry.of(judgement.peak().compound(), values(judgement, columns)))
                .toList();
    }

    private Optional<Decision.Ruling> ruling(int position) {
        return review.project().decision(position).ruling();
    }

    private List<LibraryValue> values(Judgement judgement, List<IndexPhase> columns) {
        List<OptionalDouble> measured =
                List.of(judgement.measured().index1(), judgement.measured().index2());
        String source = NLS.bind(
                LibraryMessages.ConfirmedPeaks_ownRun, review.project().run().name());
        return IntStream.range(0, hasSecondScale() ? columns.size() : 1)
                .boxed()
                .flatMap(i -> measured.get(i).stream()
                        .filter(index -> index >= ReferenceIndex.MIN && index <= ReferenceIndex.MAX)
                        .mapToObj(index -> LibraryValue.measured(
                                columns.get(i), Math.rint(10 * index) / 10, UNCERTAINTY[i], source)))
                .toList();
    }

    /** False if second indices were learned from the run itself, since no other run shares that scale. */
    private boolean hasSecondScale() {
        return review.project().run().peaks().stream()
                .flatMap(peak -> peak.compound().index2().stream())
                .noneMatch(index -> index.origin() == ReferenceIndex.Origin.LEARNED);
    }
}
