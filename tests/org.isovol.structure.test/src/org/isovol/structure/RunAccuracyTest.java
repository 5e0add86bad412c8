package org.isovol.structure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isovol.fixtures.Example;
import org.isovol.io.Methods;
import org.isovol.io.PeakLists;
import org.isovol.library.References;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.validation.Judgement;
import org.isovol.validation.Project;
import org.isovol.validation.Review;
import org.isovol.validation.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of docs/prediction-methods.md for whole runs that are judged by predictions. */
class RunAccuracyTest {
    /** By the published lists' column "No": rows that their source, or a look at their values, calls wrong. */
    private static final Map<String, Set<Integer>> REMARKED = Map.of(
            "saffron", Set.of(5, 6, 7, 8, 9, 91),
            "frankincense", Set.of(56),
            "honey", Set.of(13, 15, 62, 64, 87),
            "perfume", Set.of(15, 73));

    static PeakList namesAndTimes(String list) {
        PeakList run = PeakLists.readPeaks(Corpus.ROOT.resolve("examples/" + list + ".csv"));
        return run.withPeaks(run.peaks().stream()
                .map(peak -> peak.mapCompounds(claim -> Compound.named(claim.name())))
                .toList());
    }

    static Method method(String list) {
        return Methods.read(Corpus.ROOT.resolve("examples/" + list + ".method.json"));
    }

    private static List<Judgement> judged(PeakList run, Method method, References references) {
        return Review.of(Project.of(references.complete(run, method), method))
                .validation()
                .judgements();
    }

    @ParameterizedTest
    @ValueSource(strings = {"saffron", "frankincense", "honey", "perfume"})
    void publishedListsAreJudgedByModelsThatSawNoneOfTheirCompounds(String list) throws IOException {
        PeakList run = namesAndTimes(list);
        References references = Strangers.to(Example.valueOf(list.toUpperCase(Locale.ROOT)));
        List<Judgement> judgements = judged(run, method(list), references);
        List<String> lines = Files.readAllLines(Corpus.ROOT.resolve("examples/" + list + ".csv"));
        List<Judgement> unremarked = IntStream.range(0, judgements.size())
                .filter(i -> !REMARKED.get(list)
                        .contains(Integer.valueOf(lines.get(i + 1).split(",")[0])))
                .mapToObj(judgements::get)
                .toList();
        double judged = share(judgements, judgement -> judgement.verdict() != Verdict.UNCHECKED);
        double rejected = share(unremarked, judgement -> judgement.verdict() == Verdict.REJECTED);
        print(
                "%s from names and times: %.1f%% judged, %.1f%% in both dimensions; of the unremarked %.1f%%"
                        + " rejected, %.1f%% doubtful",
                list,
                judged,
                share(judgements, judgement -> judgement.dimensions() == 2),
                rejected,
                share(unremarked, judgement -> judgement.verdict() == Verdict.DOUBTFUL));
        assertTrue(judged >= 85 && rejected <= 5);
        assertTrue(wrongNamesCaught(list, run, references) >= 50);
    }

    /** Every tenth peak gets the name of the peak a third of the run away, which is dropped. */
    private static double wrongNamesCaught(String list, PeakList run, References references) {
        List<Peak> peaks = new ArrayList<>(run.peaks().stream()
                .sorted(Comparator.comparingDouble(Peak::time1))
                .toList());
        Set<Peak> misnamed = new HashSet<>();
        Set<Peak> donors = new HashSet<>();
        for (int i = 0; i < peaks.size() - 10; i += 10) {
            Peak donor = peaks.get((i + 10 * (peaks.size() / 30) + 5) % (peaks.size() / 10 * 10));
            donors.add(donor);
            peaks.set(i, peaks.get(i).claiming(donor.compound()));
            misnamed.add(peaks.get(i));
        }
        peaks.removeAll(donors);
        List<Judgement> judgements = judged(run.withPeaks(peaks), method(list), references);
        double caught = share(
                IntStream.range(0, peaks.size())
                        .filter(i -> misnamed.contains(peaks.get(i)))
                        .mapToObj(judgements::get)
                        .toList(),
                Judgement::isSuspect);
        print(
                "%s with %d names from a third of the run away: %.0f%% of them doubtful or rejected",
                list, misnamed.size(), caught);
        return caught;
    }

    private static double share(List<Judgement> judgements, Predicate<Judgement> which) {
        return 100.0 * judgements.stream().filter(which).count() / judgements.size();
    }

    private static void print(String format, Object... values) {
        System.out.println("figure: " + String.format(Locale.ROOT, format, values));
    }
}
