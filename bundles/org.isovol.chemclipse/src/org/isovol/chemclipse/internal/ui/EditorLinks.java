package org.isovol.chemclipse.internal.ui;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.retention.Range;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.OpenProject;
import org.isovol.ui.host.SessionChange;

/**
 * Follows the host: which chromatogram is active, which peak is selected, what has changed and what is closed. The
 * views show the active chromatogram's verdicts or signal, unless the user has opened a file in them.
 */
final class EditorLinks {

    /** The host sends its events in bursts, so the chromatogram is checked only after this many quiet milliseconds. */
    private static final int QUIET_MS = 300;

    private final IsovolViews views;
    private final Editors editors;
    private final HostEvents events;
    private final Map<HostChromatogram, EditorLink> links = new LinkedHashMap<>();
    private final Runnable check = () -> FaultGuard.logFaults(this::check);
    private Optional<EditorLink> active = Optional.empty();
    private boolean edited;
    private boolean overlaid = true;

    /** Whether the views show a run that Isovol opened for an editor, which gives way like a chromatogram's. */
    private BooleanSupplier showsEditorsFile = () -> false;

    EditorLinks(IsovolViews views, Editors editors, HostEvents events) {
        this.views = views;
        this.editors = editors;
        this.events = events;
    }

    /** Subscribes to the host's events, and links any editor that is open already. */
    void start() {
        events.on(
                HostEvents.CHROMATOGRAM,
                data -> editors.host()
                        .selection(data)
                        .flatMap(selection -> of(selection.chromatogram()))
                        .ifPresent(this::activate));
        events.on(
                HostEvents.PEAK,
                data -> editors.host().peak(data).ifPresent(peak -> active.ifPresent(this::copySelectionFromHost)));
        Stream.of(HostEvents.EDITOR_UPDATE, HostEvents.TARGET, HostEvents.TARGETS)
                .forEach(topic -> events.on(topic, data -> {
                    edited |= !"Isovol".equals(data);
                    events.display().timerExec(QUIET_MS, check);
                }));
        activateVisible();
    }

    /** Also looks for changes that no event tells of, and follows the editors that send none. */
    void watch(NetCdfEditors netCdf) {
        showsEditorsFile = netCdf::isShown;
        new ChangeWatch(events.display(), () -> {
                    netCdf.openIfWanted();
                    readIfWanted();
                    return active.filter(EditorLink::wasRequested);
                })
                .start();
    }

    /** A chromatogram is first read when Isovol's views can be seen, so that other work in the host is not slowed. */
    private void readIfWanted() {
        active.filter(link -> !link.wasRequested() && Perspective.isVisible(editors.application()))
                .ifPresent(link -> link.refresh(Optional.empty()));
    }

    /** Whether the views show nothing that the analyst has opened in them. */
    boolean areViewsFree() {
        return showsNothing() || shown().isPresent() || showsEditorsFile.getAsBoolean();
    }

    private boolean showsNothing() {
        return views.shownProject().isEmpty() && views.shownRun().isEmpty();
    }

    /** For when an editor of another kind comes to the front. */
    void deactivate() {
        active = Optional.empty();
        views.commandsChanged();
    }

    private void activateVisible() {
        editors.all().stream()
                .max(Comparator.comparing(editor -> editor.control().isVisible()))
                .map(this::of)
                .ifPresent(this::activate);
    }

    Optional<EditorLink> active() {
        return active;
    }

    Optional<EditorLink> shown() {
        return links.values().stream().filter(EditorLink::isShown).findAny();
    }

    /** Empty for a chromatogram that no editor shows, as in a batch. */
    Optional<EditorLink> of(HostChromatogram chromatogram) {
        return Optional.ofNullable(links.get(chromatogram))
                .or(() -> editors.all().stream()
                        .filter(editor -> editor.selection().chromatogram().equals(chromatogram))
                        .findFirst()
                        .map(this::of));
    }

    /** The link whose chart has this control as its plot area. */
    Optional<EditorLink> at(Control control) {
        return links.values().stream()
                .filter(link -> link.overlay()
                        .filter(overlay -> overlay.covers(control))
                        .isPresent())
                .findAny();
    }

    private EditorLink of(Editors.Editor editor) {
        HostChromatogram chromatogram = editor.selection().chromatogram();
        if (!links.containsKey(chromatogram)) {
            EditorLink link =
                    new EditorLink(views, editor.selection(), editor.control(), () -> overlaid, this::returnToActive);
            links.put(chromatogram, link);
            editor.control().addListener(SWT.Dispose, event -> FaultGuard.logFaults(() -> close(link)));
        }
        return links.get(chromatogram);
    }

    void activate(EditorLink link) {
        boolean other = !active.equals(Optional.of(link));
        active = Optional.of(link);
        if (other && areViewsFree()) {
            link.display();
        }
        readIfWanted();
        events.display().timerExec(QUIET_MS, check);
        views.commandsChanged();
    }

    private void check() {
        boolean force = edited;
        edited = false;
        active.filter(link -> link.wasRequested() && (force || link.seemsChanged()))
                .ifPresent(link -> link.refresh(Optional.empty()));
        views.commandsChanged();
    }

    /** Shows a chromatogram's verdicts or signal, unless the user wants to keep a file that is shown. */
    boolean show(EditorLink link) {
        if (link.isShown()) {
            return true;
        }
        boolean free = areViewsFree() || views.confirmClose();
        if (free && !link.editor().isDisposed()) {
            link.display();
        }
        return free && !link.editor().isDisposed();
    }

    private void close(EditorLink link) {
        Optional<OpenProject> unsaved = link.project().filter(OpenProject::isDirty);
        links.values().remove(link);
        active = active.filter(other -> other != link);
        link.close();
        PeakActions.forget(link);
        events.display()
                .asyncExec(() -> FaultGuard.logFaults(() -> {
                    if (active.isEmpty()) {
                        activateVisible();
                    }
                    views.commandsChanged();
                    unsaved.ifPresent(views::confirmLoss);
                }));
    }

    /** Selects in the views what has been selected in the host. */
    private void copySelectionFromHost(EditorLink link) {
        link.newlySelected().filter(peak -> link.showsVerdicts()).stream()
                .flatMapToInt(peak -> link.placed().orElseThrow().position(peak).stream())
                .filter(position -> !link.project().orElseThrow().selection().contains(position))
                .forEach(position -> views.select(List.of(position)));
    }

    /** Reacts to a change in the views. */
    void changed(SessionChange change) {
        switch (change) {
            case SELECTION -> shown().filter(EditorLink::showsVerdicts).ifPresent(this::copySelectionToHost);
            case VERDICTS, OPENED -> List.copyOf(links.values()).forEach(EditorLink::redraw);
            default -> {}
        }
        if (change == SessionChange.OPENED) {
            events.display().asyncExec(this::returnToActive);
        }
    }

    /**
     * Shows the active chromatogram if nothing else is shown, as when it has been read or a file is closed, or
     * if another editor's file has been read only after that editor went to the back.
     */
    private void returnToActive() {
        active.filter(link -> showsNothing() || showsEditorsFile.getAsBoolean()).ifPresent(EditorLink::display);
    }

    /** Selects in the host the highest slice of the peak that is selected in the views. */
    private void copySelectionToHost(EditorLink link) {
        link.overlay().ifPresent(ChartOverlay::redraw);
        List<Integer> positions = link.project().orElseThrow().selection();
        if (positions.size() != 1 || !editors.host().has(Feature.FOLLOW)) {
            return;
        }
        List<HostPeak> slices =
                link.placed().orElseThrow().places().get(positions.getFirst()).slices();
        Optional<Handle> selected = link.selection().peak();
        if (!slices.isEmpty() && slices.stream().noneMatch(slice -> selected.equals(Optional.of(slice.handle())))) {
            Range run = link.linked()
                    .flatMap(LinkedProject::signal)
                    .map(trace -> new Range(trace.time(0), trace.time(trace.size() - 1)))
                    .orElse(new Range(0, 0));
            link.selection().select(slices.getFirst(), run);
            events.selected(slices.getFirst().handle());
        }
    }

    boolean isOverlaid() {
        return overlaid;
    }

    void setOverlaid(boolean shown) {
        overlaid = shown;
        links.values().forEach(EditorLink::redraw);
    }
}
