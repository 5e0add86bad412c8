package org.isovol.chemclipse.internal.adapter;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isovol.model.Compound;
import org.isovol.model.Hit;
import org.isovol.model.Identifiers;
import org.isovol.model.ReferenceIndex;
import org.isovol.model.Spectrum;

/** Copies the host's peaks and targets into values of our own. The host writes 0 or "" for what it does not know. */
record PeakCopier(Host host) {

    HostPeak peak(Object peak) {
        Object model = host.call(HostMethod.MODEL, peak);
        Object apex = host.call(HostMethod.APEX, model);
        double first = host.seconds(HostMethod.TIME1, apex);
        double second = host.seconds(HostMethod.TIME2, apex);
        return new HostPeak(
                new Handle(peak),
                host.seconds(HostMethod.APEX_TIME, model),
                first > 0 && second >= 0 ? Optional.of(new HostPeak.ColumnTimes(first, second)) : Optional.empty(),
                positive(host.number(HostMethod.HEIGHT, model)).orElse(0),
                positive(host.number(HostMethod.AREA, peak)),
                width(model),
                PeakMaker.width1(host.text(HostMethod.DESCRIPTION, peak)),
                NewPeak.DETECTED.equals(host.text(HostMethod.DETECTOR, peak)),
                spectrum(apex),
                host.flag(HostMethod.ACTIVE, peak),
                ranked(peak, apex).stream().map(this::target).toList(),
                host.list(HostMethod.CLASSIFIERS, peak).stream()
                        .map(Object::toString)
                        .collect(Collectors.toSet()));
    }

    /** A hash of what the host's tools change on a peak. It copies neither its profile nor its spectrum. */
    long fingerprint(Object peak) {
        Object model = host.call(HostMethod.MODEL, peak);
        long hash = Objects.hash(
                new Handle(peak),
                new Handle(model),
                host.call(HostMethod.APEX_TIME, model),
                host.call(HostMethod.HEIGHT, model),
                host.call(HostMethod.AREA, peak),
                host.call(HostMethod.ACTIVE, peak));
        // A sum, since the host keeps targets in no order.
        for (Object target : host.list(HostMethod.TARGETS, peak)) {
            Object information = host.call(HostMethod.TARGET_INFORMATION, target);
            hash += Objects.hash(
                    new Handle(target),
                    host.call(HostMethod.VERIFIED, target),
                    host.call(HostMethod.COMPOUND, information),
                    host.call(HostMethod.CAS, information),
                    host.call(HostMethod.SMILES, information),
                    host.call(HostMethod.INDEX, information));
        }
        return hash;
    }

    /**
     * A peak's targets in the host's own order, which depends on more than the match factor. The host puts a verified
     * target first, so it is given them all as unverified: one that Isovol verified must not hide the best hit.
     */
    private List<Object> ranked(Object peak, Object apex) {
        Map<Object, Object> originals = new IdentityHashMap<>();
        List<Object> shown = new ArrayList<>();
        for (Object target : host.list(HostMethod.TARGETS, peak)) {
            shown.add(host.flag(HostMethod.VERIFIED, target) ? unverified(target) : target);
            originals.put(shown.getLast(), target);
        }
        return host.list(HostMethod.RANKED, null, shown, (float) host.number(HostMethod.SCAN_INDEX, apex)).stream()
                .map(originals::get)
                .toList();
    }

    private Object unverified(Object target) {
        Class<?> type = host.type(HostType.TARGET).orElseThrow();
        return Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> HostMethod.VERIFIED.names().contains(method.getName())
                        ? false
                        : method.invoke(target, arguments));
    }

    /**
     * The width at half height in seconds. It is measured on the peak's profile, since the host's own width is that of
     * a tangent triangle and often absent.
     */
    private OptionalDouble width(Object model) {
        int[] times = host.list(HostMethod.PEAK_TIMES, model).stream()
                .mapToInt(time -> ((Number) time).intValue())
                .sorted()
                .toArray();
        double[] heights = IntStream.of(times)
                .mapToDouble(time -> host.number(HostMethod.HEIGHT_AT, model, time))
                .toArray();
        double half = DoubleStream.of(heights).max().orElse(0) / 2;
        double width = 0;
        for (int i = 1; i < times.length; i++) {
            double low = Math.min(heights[i - 1], heights[i]);
            double high = Math.max(heights[i - 1], heights[i]);
            double above = high > low ? Math.clamp((high - half) / (high - low), 0, 1) : low > half ? 1 : 0;
            width += above * (times[i] - times[i - 1]);
        }
        return positive(width / 1000);
    }

    private Optional<Spectrum> spectrum(Object apex) {
        if (!host.is(HostType.SPECTRUM, apex, Feature.SPECTRA)) {
            return Optional.empty();
        }
        List<Object> ions = host.list(HostMethod.IONS, apex);
        return Spectrum.of(
                ions.stream()
                        .mapToDouble(ion -> host.number(HostMethod.ION_MASS, ion))
                        .toArray(),
                ions.stream()
                        .mapToDouble(ion -> host.number(HostMethod.ION_ABUNDANCE, ion))
                        .toArray());
    }

    HostTarget target(Object target) {
        Object information = host.call(HostMethod.TARGET_INFORMATION, target);
        Object comparison = host.call(HostMethod.TARGET_COMPARISON, target);
        Compound compound = new Compound(
                host.text(HostMethod.COMPOUND, information).strip(),
                text(HostMethod.CAS, information)
                        .filter(cas -> cas.chars().anyMatch(digit -> digit > '0' && digit <= '9')),
                text(HostMethod.SMILES, information),
                Optional.empty(),
                Optional.empty(),
                new Identifiers(
                        text(HostMethod.INCHI, information),
                        text(HostMethod.INCHI_KEY, information),
                        text(HostMethod.FORMULA, information)));
        OptionalDouble match =
                positive(comparison == null ? 0 : Math.min(host.number(HostMethod.MATCH, comparison) / 100, 1));
        List<Object> markers = host.has(Feature.INDICES) ? host.list(HostMethod.MARKERS, information) : List.of();
        return new HostTarget(
                new Handle(target),
                new Hit(compound, match),
                host.text(HostMethod.IDENTIFIER, target),
                host.flag(HostMethod.VERIFIED, target),
                host.text(HostMethod.COMMENTS, information),
                index(host.number(HostMethod.INDEX, information)),
                markers.stream()
                        .flatMap(marker -> index(host.number(HostMethod.MARKER_INDEX, marker)).stream()
                                .mapToObj(value -> new HostTarget.Index(
                                        column(host.call(HostMethod.MARKER_COLUMN, marker)), value)))
                        .toList());
    }

    HostColumn column(Object column) {
        return column == null
                ? HostColumn.UNKNOWN
                : new HostColumn(
                        host.text(HostMethod.COLUMN_NAME, column).strip(),
                        host.text(HostMethod.COLUMN_PHASE, column).strip(),
                        host.call(HostMethod.COLUMN_TYPE, column) instanceof Enum<?> type
                                ? type.name()
                                : HostColumn.UNKNOWN.type());
    }

    private Optional<String> text(HostMethod call, Object receiver) {
        return Optional.of(host.text(call, receiver).strip()).filter(text -> !text.isEmpty());
    }

    private static OptionalDouble index(double value) {
        return value >= ReferenceIndex.MIN && value <= ReferenceIndex.MAX
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }

    private static OptionalDouble positive(double value) {
        return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
