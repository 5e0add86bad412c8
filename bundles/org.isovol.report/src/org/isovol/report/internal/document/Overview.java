package org.isovol.report.internal.document;

import java.util.List;
import java.util.Optional;
import org.isovol.report.plane.PlanePoint;
import org.isovol.report.plane.PlottedPeak;
import org.isovol.report.plot.Axis;

/**
 * The first screen of a report, in the order in which it is printed.
 *
 * @param refusal why no peak was judged, if none was
 * @param plane empty if the run has nothing to plot
 * @param caveats each is shown on one line
 * @param lists the tables of peaks, which a screen shows beside the plane
 */
public record Overview(
        Optional<String> refusal,
        Block.Tiles counts,
        Optional<Chart> plane,
        List<String> caveats,
        List<Section> lists) {
    public Overview {
        caveats = List.copyOf(caveats);
        lists = List.copyOf(lists);
    }

    /**
     * The plane as a fixed figure, and the values from which a script draws it at any zoom.
     *
     * @param period in seconds, at which the heights wrap; zero if they do not
     * @param line the corners of a line on which right names lie; empty if there is none
     * @param peaks each is labelled with its row
     */
    public record Chart(
            Block.Figure figure, Axis x, Axis y, double period, List<PlanePoint> line, List<PlottedPeak> peaks) {
        public Chart {
            line = List.copyOf(line);
            peaks = List.copyOf(peaks);
        }
    }
}
