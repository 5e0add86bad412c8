package org.isovol.chemclipse.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostTarget;
import org.isovol.chemclipse.internal.adapter.Snapshot;
import org.isovol.chemclipse.internal.run.ChromatogramSetup;
import org.isovol.model.Numbers;
import org.isovol.model.Trace;
import org.isovol.report.Provenance;
import org.isovol.ui.Dialogs;
import org.isovol.ui.IsovolViews;

/** Says what works in this host and what does not. It reads the active chromatogram, and changes nothing. */
final class SelfCheck {

    private static final List<String> BUNDLES =
            List.of("org.eclipse.chemclipse.model", "org.eclipse.swtchart", "org.eclipse.swt");

    private SelfCheck() {}

    /** A line for each feature that is off, naming what the host lacks. */
    static List<String> faults(Host host) {
        return Stream.of(Feature.values())
                .filter(feature -> !host.has(feature))
                .map(feature -> line(host, feature))
                .toList();
    }

    private static String line(Host host, Feature feature) {
        if (host.has(feature)) {
            return NLS.bind(HostUiMessages.SelfCheck_on, feature.label());
        }
        return NLS.bind(HostUiMessages.SelfCheck_off, feature.label()) + " "
                + (host.missing(feature).isEmpty()
                        ? HostUiMessages.SelfCheck_itNeedsReading
                        : NLS.bind(HostUiMessages.SelfCheck_thisHostLacks, String.join(", ", host.missing(feature))));
    }

    static void run(Host host, IsovolViews views, Optional<EditorLink> active) {
        List<String> lines = new ArrayList<>();
        lines.add(NLS.bind(HostUiMessages.SelfCheck_inJava, new Object[] {
            Provenance.thisSoftware(),
            Platform.getProduct() == null
                    ? HostUiMessages.SelfCheck_anUnnamedHost
                    : Platform.getProduct().getName(),
            Runtime.version().feature(),
            System.getProperty("os.name")
        }));
        BUNDLES.forEach(name -> lines.add(name + " "
                + Optional.ofNullable(Platform.getBundle(name))
                        .map(bundle -> bundle.getVersion().toString())
                        .orElse(HostUiMessages.SelfCheck_isAbsent)));
        lines.add("");
        Stream.of(Feature.values()).forEach(feature -> lines.add(line(host, feature)));
        lines.add("");
        boolean painted = active.map(
                        link -> link.overlay().filter(ChartOverlay::isWorking).isPresent())
                .orElse(true);
        active.ifPresent(link -> lines.add(
                painted ? HostUiMessages.SelfCheck_activeEditorsChart : HostUiMessages.SelfCheck_offActiveEditor));
        Optional<HostChromatogram> chromatogram = active.map(EditorLink::chromatogram);
        views.jobs()
                .start(
                        HostUiMessages.SelfCheck_checkingTheHost,
                        () -> chromatogram
                                .map(SelfCheck::describeReading)
                                .orElse(HostUiMessages.SelfCheck_openChromatogramReading),
                        outcome -> {
                            lines.add(outcome.value()
                                    .or(() -> outcome.failure()
                                            .map(sentence -> NLS.bind(HostUiMessages.SelfCheck_failed, sentence)))
                                    .orElse(HostUiMessages.SelfCheck_readingWasCancelled));
                            show(
                                    faults(host).isEmpty()
                                            && painted
                                            && outcome.failure().isEmpty(),
                                    String.join("\n", lines));
                        });
    }

    private static String describeReading(HostChromatogram chromatogram) {
        Snapshot snapshot = chromatogram.snapshot();
        Optional<Trace> signal = chromatogram.trace();
        ChromatogramSetup setup = ChromatogramSetup.of(snapshot, () -> signal, Optional.empty());
        List<HostTarget> targets = snapshot.peaks().stream()
                .flatMap(peak -> peak.targets().stream())
                .toList();
        String period = Stream.concat(
                        setup.method().modulationPeriod().stream().mapToObj(seconds -> Numbers.plain(seconds) + " s"),
                        setup.estimate().stream()
                                .mapToObj(seconds ->
                                        NLS.bind(HostUiMessages.SelfCheck_notStatedSignal, Numbers.plain(seconds))))
                .findFirst()
                .orElse(HostUiMessages.SelfCheck_noneStatedNone);
        return NLS.bind(HostUiMessages.SelfCheck_readTwoColumn, new Object[] {
            snapshot.name(),
            Numbers.count(signal.map(Trace::size).orElse(0), HostUiMessages.SelfCheck_scan),
            Numbers.count(snapshot.peaks().size(), HostUiMessages.SelfCheck_peak),
            snapshot.peaks().stream()
                    .filter(peak -> peak.columnTimes().isPresent())
                    .count(),
            snapshot.peaks().stream()
                    .filter(peak -> peak.spectrum().isPresent())
                    .count(),
            Numbers.count(targets.size(), HostUiMessages.SelfCheck_target),
            targets.stream()
                    .filter(target ->
                            target.index().isPresent() || !target.indices().isEmpty())
                    .count(),
            Numbers.count(snapshot.ladder().size(), HostUiMessages.SelfCheck_ladderMarker),
            period
        });
    }

    private static void show(boolean complete, String report) {
        Dialogs.showText(
                HostUiMessages.SelfCheck_isovolSelfCheck,
                complete ? HostUiMessages.SelfCheck_allFeaturesHost : HostUiMessages.SelfCheck_someIsovolSwitched,
                complete ? HostUiMessages.SelfCheck_hostEveryMethod : HostUiMessages.SelfCheck_restWorksHost,
                report);
    }
}
