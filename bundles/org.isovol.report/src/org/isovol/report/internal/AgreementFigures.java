package org.isovol.report.internal;

import java.util.List;
import java.util.stream.Stream;
import org.isovol.model.Numbers;
import org.isovol.report.internal.document.Block;
import org.isovol.report.internal.document.Section;
import org.isovol.report.internal.render.Drawing;
import org.isovol.report.text.Agreement;

/** Correlation and residual plots, one of each for every dimension that was judged. */
public final class AgreementFigures {
    private static final String HEADING = "Correlation and residuals";
    private static final int WIDTH = 440;
    private static final int CORRELATION_HEIGHT = 350;
    private static final int RESIDUAL_HEIGHT = 270;

    private AgreementFigures() {}

    public static Section of(SortedPeaks peaks) {
        List<Agreement> agreements = Agreement.of(peaks.rows());
        if (agreements.isEmpty()) {
            return Section.of(HEADING);
        }
        List<Block.Key> legend = peaks.legend(agreements.getFirst().rows());
        return Section.of(
                HEADING,
                figure(
                        legend,
                        agreements.stream().map(agreement -> correlation(peaks, agreement)),
                        "Each expected time comes from a fit that did not see that peak. The dashed line is perfect"
                                + " agreement. Numbers are rows."),
                figure(
                        legend,
                        agreements.stream().map(agreement -> residuals(peaks, agreement)),
                        "Measured minus expected time. A mark on the frame lies beyond it."));
    }

    private static Block figure(List<Block.Key> legend, Stream<Drawing> drawings, String caption) {
        return new Block.Figure(drawings.toList(), false, legend, caption);
    }

    private static Drawing correlation(SortedPeaks peaks, Agreement agreement) {
        return new PeakFigure(peaks, agreement.rows(), agreement::measured, agreement::expected, time -> time)
                .drawing(
                        WIDTH,
                        CORRELATION_HEIGHT,
                        agreement.times("Measured"),
                        agreement.times("Expected"),
                        agreement.rSquared());
    }

    private static Drawing residuals(SortedPeaks peaks, Agreement agreement) {
        return new PeakFigure(peaks, agreement.rows(), row -> row.peak().time1(), agreement::residual, time -> 0)
                .drawing(
                        WIDTH,
                        RESIDUAL_HEIGHT,
                        agreement.run(),
                        agreement.residuals(),
                        "Median absolute residual " + Numbers.duration(agreement.medianError()));
    }
}
