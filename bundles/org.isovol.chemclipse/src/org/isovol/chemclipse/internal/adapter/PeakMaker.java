package org.isovol.chemclipse.internal.adapter;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.isovol.detection.SignalApex;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Numbers;
import org.isovol.model.Peak;
import org.isovol.retention.PeakWidths;

/**
 * Makes the host's peaks for an MSD or CSD chromatogram, without adding them to it. The host knows one time axis, so a
 * peak has the shape of its highest slice, and the volume of all slices as its area.
 */
final class PeakMaker {

    /** The host has no field for a second width, but saves a peak's description. */
    private static final Pattern WIDTH1 = Pattern.compile("First-dimension width (\\d{1,6}\\.\\d{3}) s");

    private static final int POINTS_PER_SIGMA = 3;
    private static final int POINTS_PER_SIDE = 3 * POINTS_PER_SIGMA;

    /** The m/z under which the host keeps a total signal. */
    private static final double TOTAL_ION = 0;

    private final Host host;
    private final Object chromatogram;
    private final boolean massSpectral;
    private final Object secondColumn;
    private final int firstTime;
    private final int lastTime;

    PeakMaker(HostChromatogram target) {
        host = target.host();
        chromatogram = target.handle().object();
        massSpectral = host.is(HostType.MSD_CHROMATOGRAM, chromatogram, Feature.NEW_PEAKS);
        secondColumn = host.call(HostMethod.NEW_COLUMN, null, HostColumn.SECOND);
        List<?> scans = host.live(HostMethod.SCANS, chromatogram);
        firstTime = (int) host.number(HostMethod.SCAN_TIME, scans.getFirst());
        lastTime = (int) host.number(HostMethod.SCAN_TIME, scans.getLast());
    }

    /** The first-dimension width in seconds that a peak's description states. */
    static OptionalDouble width1(String description) {
        return WIDTH1.matcher(description)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .filter(width -> width > 0)
                .findFirst();
    }

    Handle make(NewPeak wanted) {
        Peak peak = wanted.peak();
        Object apex = apex(wanted.apex());
        peak.time2().ifPresent(second -> {
            host.call(HostMethod.SET_TIME1, apex, Host.milliseconds(peak.time1()));
            host.call(HostMethod.SET_TIME2, apex, Host.milliseconds(second));
        });
        float background = (float) Math.max(wanted.apex().background(), 0);
        Object model = host.call(
                massSpectral ? HostMethod.NEW_MSD_MODEL : HostMethod.NEW_CSD_MODEL,
                null,
                apex,
                profile(wanted.apex()),
                background,
                background);
        String description = peak.width1().isPresent()
                ? "First-dimension width " + Numbers.fixed(peak.width1().getAsDouble(), 3) + " s"
                : "";
        Object made = host.call(
                massSpectral ? HostMethod.NEW_MSD_PEAK : HostMethod.NEW_CSD_PEAK,
                null,
                model,
                chromatogram,
                description);
        host.call(HostMethod.SET_DETECTOR, made, wanted.detector());
        peak.area()
                .ifPresent(area -> host.call(
                        HostMethod.SET_AREA,
                        made,
                        List.of(host.call(HostMethod.NEW_AREA, null, area)),
                        wanted.detector()));
        peak.hits().forEach(hit -> host.change(HostMethod.TARGETS, made, target(hit, wanted.detector()), true));
        return new Handle(made);
    }

    private Object apex(SignalApex apex) {
        if (!massSpectral) {
            return host.call(HostMethod.NEW_CSD_APEX, null, (float) apex.height());
        }
        Object spectrum = host.call(HostMethod.NEW_MSD_APEX, null);
        apex.ions().forEach(ion -> addIon(spectrum, ion.mass(), ion.intensity()));
        if (apex.ions().isEmpty()) {
            addIon(spectrum, TOTAL_ION, apex.height());
        }
        return spectrum;
    }

    private void addIon(Object spectrum, double mass, double intensity) {
        host.call(HostMethod.ADD_ION, spectrum, host.call(HostMethod.NEW_ION, null, mass, (float) intensity), false);
    }

    /** A Gaussian in percent of its top. The host refuses one that reaches beyond the scans. */
    private Object profile(SignalApex apex) {
        Object profile = host.call(HostMethod.NEW_PROFILE, null);
        int top = Math.clamp(Host.milliseconds(apex.time()), firstTime, lastTime);
        double sigma = Math.max(1000 * apex.width() / PeakWidths.HALF_HEIGHT_WIDTH, POINTS_PER_SIGMA);
        for (int point = -POINTS_PER_SIDE; point <= POINTS_PER_SIDE; point++) {
            double z = point / (double) POINTS_PER_SIGMA;
            int time = top + (int) Math.round(z * sigma);
            if (time >= firstTime && time <= lastTime) {
                host.call(HostMethod.ADD_POINT, profile, time, (float) (100 * Math.exp(-z * z / 2)));
            }
        }
        return profile;
    }

    /** With what the table stated of the compound, and not what Isovol has looked up. */
    private Object target(Hit hit, String identifier) {
        Compound compound = hit.compound().asStated();
        Object target = host.call(
                HostMethod.NEW_TARGET, null, compound.name(), compound.cas().orElse(""), identifier, (float)
                        (100 * hit.match().orElse(0)));
        Object information = host.call(HostMethod.TARGET_INFORMATION, target);
        Map.of(
                        HostMethod.SET_SMILES, compound.smiles(),
                        HostMethod.SET_INCHI, compound.identifiers().inchi(),
                        HostMethod.SET_INCHI_KEY, compound.identifiers().inchiKey(),
                        HostMethod.SET_FORMULA, compound.identifiers().formula())
                .forEach((setter, text) -> text.ifPresent(value -> host.call(setter, information, value)));
        compound.index1().ifPresent(index -> host.call(HostMethod.SET_INDEX, information, (float) index.value()));
        compound.index2()
                .ifPresent(index -> host.call(
                        HostMethod.ADD_MARKER, information, host.call(HostMethod.NEW_MARKER, null, secondColumn, (float)
                                index.value())));
        return target;
    }
}
