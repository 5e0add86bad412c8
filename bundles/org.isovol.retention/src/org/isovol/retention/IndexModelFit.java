package org.isovol.retention;

import java.util.List;
import org.isovol.model.Method;
import org.isovol.model.PeakList;
import org.isovol.retention.internal.RunFit;
import org.isovol.retention.internal.Sample;
import org.isovol.retention.internal.WidthFit;

/** Fits the index-based model to a run's own identified peaks. The result does not depend on their order. */
public final class IndexModelFit {
    /** A fit without a ladder needs this many compounds with a first index. */
    public static final int FEWEST_COMPOUNDS = 8;

    private IndexModelFit() {}

    /**
     * Fits both dimensions, or the first alone where the second cannot be fitted.
     *
     * @param stated as much of the method as is known; a missing modulation period is inferred where that is possible
     * @throws FitException if the list cannot support even the first dimension
     */
    public static IndexModel fit(PeakList list, Method stated, FitOptions options) throws FitException {
        Method method = ModulationPeriod.complete(stated, list);
        List<Sample> samples = Sample.of(list.peaks());
        RunFit fit = RunFit.of(samples, method, options, list.isTwoDimensional());
        IndexScales scales = fit.scales();
        return IndexModel.of(
                method,
                scales,
                WidthFit.of(list, method, scales),
                new IndexModel.Origin(
                        list.name(),
                        !method.equals(stated),
                        options.ladder(),
                        fit.first().contradictsLadder(),
                        fit.problem()),
                fit.calibrants(samples, method.modulationPeriod()));
    }
}
