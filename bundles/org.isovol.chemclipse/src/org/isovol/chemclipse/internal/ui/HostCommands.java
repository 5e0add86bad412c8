package org.isovol.chemclipse.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.osgi.util.NLS;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.run.ChromatogramCopy;
import org.isovol.core.FoldedRun;
import org.isovol.model.Numbers;
import org.isovol.retention.modulation.Folding;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.MenuCommand;
import org.isovol.ui.host.Notice;
import org.isovol.ui.host.OpenProject;
import org.isovol.ui.host.Workstation;

/** The commands that act on the active chromatogram, for the views and the main menu. */
record HostCommands(
        Host host,
        IsovolViews views,
        EditorLinks links,
        ValidateActions validating,
        PeakActions peaks,
        WriteActions writing)
        implements Workstation {

    @Override
    public String status() {
        if (!host.has(Feature.READ)) {
            return HostUiMessages.HostCommands_isovolCannotRead;
        }
        return links.active()
                .map(link -> link.remark()
                        .orElseGet(() -> NLS.bind(
                                        HostUiMessages.HostCommands_activeChromatogram,
                                        link.chromatogram().name(),
                                        Numbers.count(
                                                link.chromatogram().peakCount(), HostUiMessages.HostCommands_peak))
                                + (link.copy()
                                                .filter(read -> !read.isIdentified())
                                                .isPresent()
                                        ? " " + HostUiMessages.HostCommands_noNamesJudge
                                        : "")))
                .orElse(HostUiMessages.HostCommands_openAChromatogram);
    }

    @Override
    public List<MenuCommand> startCommands() {
        return List.of(validate(), attach());
    }

    private MenuCommand validate() {
        return command(
                "validateChromatogram",
                HostUiMessages.HostCommands_validateChromatogram,
                link -> true,
                validating::validateAll);
    }

    private MenuCommand attach() {
        return command("attachTable", HostUiMessages.HostCommands_attachPeakTable, link -> true, validating::attach);
    }

    private MenuCommand detect() {
        return command("detectPeaks", HostUiMessages.HostCommands_detectPeaks, HostCommands::takesPeaks, peaks::detect);
    }

    private MenuCommand identify() {
        return command(
                "identifyPeaks",
                HostUiMessages.HostCommands_identifyPeaks,
                link -> link.overlay().isPresent() && link.chromatogram().peakCount() > 0,
                link -> IdentifierMenu.open(link.overlay().orElseThrow().plot()));
    }

    private MenuCommand adopt() {
        return command(
                "adoptTable",
                HostUiMessages.HostCommands_makePeaksRows,
                link -> hasTable(link) && takesPeaks(link),
                peaks::adoptTable);
    }

    private MenuCommand detach() {
        return command(
                "detachTable", HostUiMessages.HostCommands_detachTheTable, HostCommands::hasTable, validating::detach);
    }

    private static boolean takesPeaks(EditorLink link) {
        return !link.isBusy() && link.chromatogram().takesPeaks();
    }

    private static boolean hasTable(EditorLink link) {
        return link.linked().flatMap(LinkedProject::table).isPresent();
    }

    @Override
    public Optional<Notice> notice() {
        return links.shown()
                .flatMap(link -> nextStep(link)
                        .map(next -> new Notice(link.remark().orElse(next.text()), next.steps()))
                        .or(() -> link.remark().map(text -> new Notice(text, List.of()))));
    }

    /** What the shown chromatogram lacks: peaks, names, verdicts, or peaks of its own for an attached table. */
    private Optional<Notice> nextStep(EditorLink link) {
        if (link.showsVerdicts()) {
            return Optional.of(new Notice(HostUiMessages.HostCommands_hostCannotIdentify, List.of(adopt(), detach())))
                    .filter(any -> hasTable(link) && link.chromatogram().takesPeaks());
        }
        FoldedRun run = views.shownRun().orElseThrow();
        List<MenuCommand> steps = List.of(detect(), attach());
        if (link.copy().filter(ChromatogramCopy::isIdentified).isPresent()) {
            steps = List.of(validate());
        } else if (!run.peaks().isEmpty()) {
            steps = List.of(identify(), detect());
        }
        return Optional.of(new Notice(run.status(), steps));
    }

    @Override
    public void foldingChanged(Folding folding) {
        links.shown()
                .ifPresent(link -> FaultGuard.showFaults("Isovol", () -> {
                    link.setRemark(Optional.empty());
                    peaks.refold(link, folding);
                }));
    }

    @Override
    public List<MenuCommand> commands() {
        boolean writes = host.has(Feature.WRITE);
        List<MenuCommand> commands = new ArrayList<>(List.of(detect(), identify(), validate(), attach()));
        if (links.active().filter(HostCommands::hasTable).isPresent()) {
            commands.add(adopt());
            commands.add(detach());
        }
        commands.add(command(
                "undoPeaks",
                HostUiMessages.HostCommands_undoNewPeaks,
                link -> PeakActions.undoable(link).isPresent(),
                PeakActions::undo));
        commands.add(command(
                "validatePeak",
                HostUiMessages.HostCommands_validateSelectedPeak,
                link -> host.has(Feature.FOLLOW) && link.selection().peak().isPresent(),
                link -> link.selection()
                        .peak()
                        .ifPresent(peak -> validating.validatePeak(link, placed -> placed.position(peak)))));
        commands.add(command(
                "writeVerdicts",
                HostUiMessages.HostCommands_writeVerdictsChromatogram,
                link -> writes && link.showsVerdicts(),
                link -> writing.write(link, Optional.empty())));
        commands.add(command(
                "removeMarks", HostUiMessages.HostCommands_removeIsovolsMarks, link -> writes, writing::remove));
        commands.add(new MenuCommand(
                "overlay",
                links.isOverlaid()
                        ? HostUiMessages.HostCommands_hideOverlayChart
                        : HostUiMessages.HostCommands_showOverlayChart,
                host.has(Feature.CHART),
                () -> links.setOverlaid(!links.isOverlaid())));
        return commands;
    }

    private MenuCommand command(String id, String label, Predicate<EditorLink> possible, Consumer<EditorLink> action) {
        return new MenuCommand(
                id,
                label,
                links.active().filter(possible).isPresent(),
                () -> FaultGuard.showFaults(
                        "Isovol",
                        () -> links.active().filter(possible).ifPresent(link -> {
                            link.setRemark(Optional.empty());
                            action.accept(link);
                        })));
    }

    @Override
    public Optional<Consumer<List<Integer>>> verdictWriter() {
        return links.shown()
                .filter(link -> host.has(Feature.WRITE) && link.showsVerdicts())
                .map(link -> positions -> writing.write(link, Optional.of(positions)));
    }

    @Override
    public void release(OpenProject project) {
        links.shown()
                .filter(shown -> shown.project().equals(Optional.of(project)))
                .ifPresent(link -> link.setProject(Optional.empty()));
    }
}
