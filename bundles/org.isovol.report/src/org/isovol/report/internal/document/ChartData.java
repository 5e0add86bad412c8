package org.isovol.report.internal.document;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.isovol.model.Numbers;
import org.isovol.report.internal.render.Html;
import org.isovol.report.plane.PlanePoint;
import org.isovol.report.plane.PlottedPeak;
import org.isovol.report.plot.Axis;

/**
 * The values that plane.js draws, in the units of the axes. They are written as elements and not as script, so that the
 * user's text is escaped like all other.
 */
final class ChartData {
    /** Enough to place a mark within a pixel at the highest zoom. */
    private static final int DIGITS = 6;

    private final Overview.Chart chart;

    /** A number for each compound and each class, which is shorter than its name. */
    private final Map<String, Integer> groups = new HashMap<>();

    private ChartData(Overview.Chart chart) {
        this.chart = chart;
    }

    static Html of(Overview.Chart chart) {
        ChartData data = new ChartData(chart);
        return Html.of(
                "<template id=\"plotted\" data-x-title=\"{}\" data-x=\"{}\" data-y-title=\"{}\" data-y=\"{}\""
                        + " data-period=\"{}\" data-line=\"{}\">{}</template>",
                chart.x().title(),
                range(chart.x()),
                chart.y().title(),
                range(chart.y()),
                numbers(chart.period() / chart.y().unit()),
                chart.line().stream().map(data::centre).collect(Collectors.joining(",")),
                Html.concat(chart.peaks().stream().map(data::peak)));
    }

    private Html peak(PlottedPeak peak) {
        return Html.of(
                "<p data-row=\"{}\" data-symbol=\"{}\" data-at=\"{}\" data-expected=\"{}\" data-compound=\"{}\""
                        + " data-class=\"{}\">{}</p>",
                peak.label(),
                HtmlWriter.style(peak.symbol()),
                centre(peak.spot()),
                peak.expected().map(this::ellipse).orElse(""),
                group(peak.compound()),
                group(peak.chemicalClass()),
                peak.details().get());
    }

    private String group(String name) {
        return name.isEmpty() ? "" : String.valueOf(groups.computeIfAbsent(name, absent -> groups.size()));
    }

    private String centre(PlanePoint point) {
        return numbers(point.x() / chart.x().unit(), point.y() / chart.y().unit());
    }

    private String ellipse(PlanePoint point) {
        return centre(point) + " "
                + numbers(
                        point.radiusX() / chart.x().unit(),
                        point.radiusY() / chart.y().unit());
    }

    private static String range(Axis axis) {
        return numbers(axis.range().from() / axis.unit(), axis.range().to() / axis.unit());
    }

    private static String numbers(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> Numbers.significant(value, DIGITS))
                .collect(Collectors.joining(" "));
    }
}
