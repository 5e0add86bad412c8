package org.isovol.retention.thermo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isovol.model.BadInputException;
import org.isovol.model.Column;
import org.isovol.model.Compound;
import org.isovol.model.Method;
import org.isovol.model.ParameterSource;
import org.isovol.model.Peak;
import org.isovol.model.PeakList;
import org.isovol.model.SoluteParameters;
import org.isovol.model.math.Statistics;
import org.isovol.retention.Comparison;
import org.isovol.retention.FitException;

/**
 * A system's effective geometry, fitted to one run's identified peaks. It tolerates wrong names and wrap-around, and
 * does not depend on the order of the peaks.
 */
public final class Calibration {
    /** A dimension needs this many compounds with parameters. */
    public static final int FEWEST_COMPOUNDS = 5;

    /** Seven corrections need no more peaks than this. */
    private static final int MOST_CLAIMS = 100;

    /** Up to this many compounds are left out one by one; more are left out a fifth at a time. */
    private static final int MOST_SINGLY = 30;

    private static final int FOLDS = 5;

    /** When the parameters of most claims are off by more than this many times their uncertainty, nothing fits. */
    private static final double LARGEST_SCALE = 10;

    private final Method stated;
    private final GasPath path;
    private final ParameterSource source;
    private final List<IdentifiedPeak> claims;
    private final boolean both;
    private final Map<String, Integer> foldOfName = new HashMap<>();
    private final Map<Place, Integer> foldOfPlace = new HashMap<>();
    private final List<CalibratedSystem> systems = new ArrayList<>();
    private Method method;

    /**
     * One fit of the corrections.
     *
     * @param corrections in the order of {@link Correction}, each in its usual standard deviations
     * @param covariance of those
     * @param scales how many times their stated uncertainty the parameters scatter, in each dimension
     */
    public record Estimate(List<Double> corrections, List<List<Double>> covariance, List<Double> scales) {
        /** No fit comes near this many standard deviations. */
        private static final double LARGEST = 1e6;

        public Estimate {
            corrections = List.copyOf(corrections);
            covariance = List.copyOf(covariance.stream().map(List::copyOf).toList());
            scales = List.copyOf(scales);
            int size = corrections.size();
            if (scales.size() != 2
                    || covariance.size() != size
                    || covariance.stream().anyMatch(row -> row.size() != size)
                    || Stream.concat(Stream.of(corrections), covariance.stream())
                            .flatMap(List::stream)
                            .anyMatch(value -> !(Math.abs(value) < LARGEST))) {
                throw new BadInputException("these are not the corrections of a calibration");
            }
        }
    }

    /**
     * All that was fitted, from which the calibration can be {@linkplain #restored restored}.
     *
     * @param fits to all peaks, and then without each fold of them
     */
    public record Result(Method method, List<Estimate> fits) {
        public Result {
            fits = List.copyOf(fits);
        }
    }

    private record Place(double time1, OptionalDouble time2) {
        static Place of(Peak peak) {
            return new Place(peak.time1(), peak.time2());
        }
    }

    private Calibration(Method stated, GasPath path, ParameterSource source, List<IdentifiedPeak> claims) {
        this.stated = stated;
        this.path = path;
        this.source = source;
        this.claims = claims;
        both = compounds(claims.stream().filter(IdentifiedPeak::hasSecond)) >= FEWEST_COMPOUNDS;
        method = stated;
    }

    /**
     * Fits both dimensions, or the first alone where too few compounds have parameters on the second phase.
     *
     * @throws FitException if the run cannot support even the first
     */
    public static Calibration of(PeakList run, Method method, ParameterSource parameters) throws FitException {
        return restored(run, method, parameters, Optional.empty());
    }

    /** The same from an earlier result for this run and method. It fits anew only if that does not suit the run. */
    public static Calibration restored(PeakList run, Method method, ParameterSource parameters, Optional<Result> stored)
            throws FitException {
        GasPath path = GasPath.of(method);
        ParameterSource source = parameters.remembering();
        List<IdentifiedPeak> all = run.peaks().stream()
                .flatMap(peak -> IdentifiedPeak.of(peak, path, source).stream())
                .sorted(Comparator.<IdentifiedPeak>comparingDouble(
                                claim -> claim.peak().time1())
                        .thenComparingDouble(claim -> claim.peak().time2().orElse(0))
                        .thenComparing(claim -> claim.peak().compound().name()))
                .toList();
        long compounds = compounds(all.stream());
        if (compounds < FEWEST_COMPOUNDS) {
            throw new FitException("a calibration needs " + FEWEST_COMPOUNDS + " identified compounds with"
                    + " thermodynamic parameters or a retention index on "
                    + method.column(1).phase().orElseThrow().name() + ", and this run has " + compounds);
        }
        Calibration calibration = new Calibration(method, path, source, chosen(all));
        List<List<IdentifiedPeak>> subsets = calibration.assignFolds();
        Optional<Result> suitable = stored.filter(result -> calibration.suits(result, subsets.size()));
        if (suitable.isPresent()) {
            calibration.restore(suitable.get(), subsets);
        } else {
            calibration.fit(run, subsets);
        }
        return calibration;
    }

    /** Spread evenly over the run, those with both dimensions first. */
    private static List<IdentifiedPeak> chosen(List<IdentifiedPeak> all) {
        Set<IdentifiedPeak> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        chosen.addAll(Statistics.thinned(
                all.stream().filter(IdentifiedPeak::hasSecond).toList(), MOST_CLAIMS * 3 / 4));
        chosen.addAll(Statistics.thinned(
                all.stream().filter(claim -> !chosen.contains(claim)).toList(), MOST_CLAIMS - chosen.size()));
        return all.stream().filter(chosen::contains).toList();
    }

    private static long compounds(Stream<IdentifiedPeak> claims) {
        return claims.map(claim -> name(claim.peak())).distinct().count();
    }

    /** A peak that has indices but no name is a compound of its own. */
    private static String name(Peak peak) {
        return peak.compound().name().isBlank() ? Place.of(peak).toString() : Probe.key(peak.compound());
    }

    /** The claims of each fit: all, and then those outside each fold. */
    private List<List<IdentifiedPeak>> assignFolds() {
        int folds = compounds(claims.stream()) <= MOST_SINGLY ? (int) compounds(claims.stream()) : FOLDS;
        for (IdentifiedPeak claim : claims) {
            foldOfName.putIfAbsent(name(claim.peak()), 1 + foldOfName.size() % folds);
            foldOfPlace.putIfAbsent(Place.of(claim.peak()), foldOfName.get(name(claim.peak())));
        }
        return IntStream.rangeClosed(0, folds)
                .mapToObj(out -> claims.stream()
                        .filter(claim -> foldOfName.get(name(claim.peak())) != out)
                        .toList())
                .toList();
    }

    private boolean suits(Result result, int fits) {
        int corrections = both ? Correction.values().length : Correction.OF_FIRST;
        return result.fits().size() == fits
                && result.fits().stream().allMatch(fit -> fit.corrections().size() == corrections);
    }

    private void restore(Result result, List<List<IdentifiedPeak>> subsets) {
        for (int i = 0; i < subsets.size(); i++) {
            systems.add(new CalibratedSystem(
                    SystemFit.restored(stated, result.fits().get(i)), subsets.get(i)));
        }
        method = result.method();
    }

    private void fit(PeakList run, List<List<IdentifiedPeak>> subsets) throws FitException {
        for (List<IdentifiedPeak> subset : subsets) {
            systems.add(new CalibratedSystem(SystemFit.of(stated, subset, both), subset));
            if (systems.getFirst().scale(1) > LARGEST_SCALE) {
                throw new FitException("the thermodynamic model does not describe this run; check the oven program,"
                        + " the first column, the carrier and the unit of time");
            }
        }
        method = systems.getFirst().method();
        method = method.withModulator(method.modulator()
                .withDelay(Measurement.rounded(method.modulator().delay())));
        for (int dimension = 1; dimension <= (both ? 2 : 1); dimension++) {
            Column column = method.column(dimension);
            method = method.withColumn(
                    dimension,
                    Measurement.rounded(BroadeningFit.of(List.of(new MeasuredRun(method, run)), source, dimension)
                            .map(column::withBroadening)
                            .orElse(column)));
        }
    }

    public Result result() {
        return new Result(
                method, systems.stream().map(CalibratedSystem::estimate).toList());
    }

    /** As it was given. */
    public Method stated() {
        return stated;
    }

    /** With the effective geometry, and the broadening if the peaks have widths. It serves for other programs too. */
    public Method method() {
        return method;
    }

    public ThermoModel model() {
        return ThermoModel.of(method, source);
    }

    /** Whether the second dimension was calibrated too. */
    public boolean hasSecondDimension() {
        return both;
    }

    /** The peaks that took part in the fit. */
    public int peaks() {
        return claims.size();
    }

    /** What was fitted, each in its own unit. */
    public Map<Correction, Measurement> corrections() {
        Map<Correction, Measurement> all = new EnumMap<>(Correction.class);
        Stream.of(Correction.values())
                .limit(both ? Correction.values().length : Correction.OF_FIRST)
                .forEach(correction -> all.put(correction, systems.getFirst().measure(correction)));
        return all;
    }

    /** The parameters by which a compound is placed, in the order of the columns. */
    public List<SoluteParameters> parameters(Compound compound) {
        return Solute.of(compound, path, source).stream()
                .flatMap(solute -> solute.parameters().values().stream())
                .toList();
    }

    /**
     * Sets a peak against its claim, by the system as fitted without that peak and without other peaks of that
     * compound.
     */
    public Comparison compare(Peak peak) {
        int fold = foldOfPlace.getOrDefault(Place.of(peak), foldOfName.getOrDefault(name(peak), 0));
        return IdentifiedPeak.of(peak, path, source)
                .map(claim -> systems.get(fold).compare(claim, both))
                .orElse(Comparison.NONE);
    }
}
