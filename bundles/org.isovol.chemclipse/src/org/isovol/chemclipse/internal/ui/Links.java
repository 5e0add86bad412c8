package org.isovol.chemclipse.internal.ui;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostChromatogram;
import org.isovol.chemclipse.internal.adapter.HostPeak;
import org.isovol.retention.Range;
import org.isovol.ui.internal.OpenProject;
import org.isovol.ui.internal.Saving;
import org.isovol.ui.internal.Session;

/**
 * Follows the host: which chromatogram is active, which peak is selected, what has changed and what is closed. The
 * views show the active chromatogram's project, unless the user has opened a file in them.
 */
final class Links {

    /** The host repeats its events, so work waits until they pause. */
    private static final int PAUSE_MS = 300;

    private final Session session;
    private final Editors editors;
    private final HostEvents events;
    private final Map<HostChromatogram, Link> links = new LinkedHashMap<>();
    private final Runnable check = () -> Guard.quietly(this::check);
    private Optional<Link> active = Optional.empty();
    private boolean edited;
    private boolean overlaid = true;

    Links(Session session, Editors editors, HostEvents events) {
        this.session = session;
        this.editors = editors;
        this.events = events;
    }

    /** Also takes up an editor that is open already. */
    void start() {
        events.on(
                HostEvents.CHROMATOGRAM,
                data -> editors.host()
                        .selection(data)
                        .flatMap(selection -> of(selection.chromatogram()))
                        .ifPresent(this::activate));
        events.on(
                HostEvents.PEAK,
                data -> editors.host().peak(data).ifPresent(peak -> active.ifPresent(this::followHost)));
        Stream.of(HostEvents.EDITOR_UPDATE, HostEvents.TARGET, HostEvents.TARGETS)
                .forEach(topic -> events.on(topic, data -> {
                    edited |= !"Isovol".equals(data);
                    events.display().timerExec(PAUSE_MS, check);
                }));
        activateVisible();
    }

    private void activateVisible() {
        editors.all().stream()
                .max(Comparator.comparing(editor -> editor.control().isVisible()))
                .map(this::of)
                .ifPresent(this::activate);
    }

    Optional<Link> active() {
        return active;
    }

    Optional<Link> shown() {
        return links.values().stream().filter(Link::isShown).findAny();
    }

    /** Nothing for a chromatogram that no editor shows, as in a batch. */
    Optional<Link> of(HostChromatogram chromatogram) {
        return Optional.ofNullable(links.get(chromatogram))
                .or(() -> editors.all().stream()
                        .filter(editor -> editor.selection().chromatogram().equals(chromatogram))
                        .findFirst()
                        .map(this::of));
    }

    /** The chromatogram that is on the chart which a control is part of. */
    Optional<Link> at(Control control) {
        return links.values().stream()
                .filter(link -> link.overlay()
                        .filter(overlay -> overlay.covers(control))
                        .isPresent())
                .findAny();
    }

    private Link of(Editors.Editor editor) {
        HostChromatogram chromatogram = editor.selection().chromatogram();
        if (!links.containsKey(chromatogram)) {
            Link link = new Link(
                    session,
                    editor.selection(),
                    editor.control(),
                    owner -> ChartOverlay.on(editors.host(), owner, () -> overlaid));
            links.put(chromatogram, link);
            editor.control().addListener(SWT.Dispose, event -> Guard.quietly(() -> close(link)));
        }
        return links.get(chromatogram);
    }

    void activate(Link link) {
        boolean other = !active.equals(Optional.of(link));
        active = Optional.of(link);
        if (other && (session.project().isEmpty() || shown().isPresent())) {
            session.present(link.project());
        }

        events.display().timerExec(PAUSE_MS, check);
        session.offersChanged();
    }

    private void check() {
        boolean force = edited;
        edited = false;
        active.filter(link -> force || link.seemsChanged()).ifPresent(link -> link.refresh(Optional.empty()));
        session.offersChanged();
    }

    /** Shows a chromatogram's project, unless the user wants to keep a file that is shown. */
    boolean show(Link link) {
        if (link.isShown()) {
            return true;
        }
        boolean free = shown().isPresent() || new Saving(session).confirmClose();
        if (free && !link.editor().isDisposed()) {
            session.present(link.project());
        }
        return free && !link.editor().isDisposed();
    }

    private void close(Link link) {
        Optional<OpenProject> unsaved = link.project().filter(OpenProject::isDirty);
        links.values().remove(link);
        active = active.filter(other -> other != link);
        link.close();
        events.display()
                .asyncExec(() -> Guard.quietly(() -> {
                    if (active.isEmpty()) {
                        activateVisible();
                    }
                    session.offersChanged();
                    unsaved.ifPresent(new Saving(session)::confirmLoss);
                }));
    }

    /** Selects in the views what has been selected in the host. */
    private void followHost(Link link) {
        link.newlySelected().filter(peak -> link.isShown()).stream()
                .flatMapToInt(peak -> link.placed().orElseThrow().position(peak).stream())
                .filter(position -> !session.selection().contains(position))
                .forEach(position -> session.select(List.of(position)));
    }

    /** What the views tell. */
    void changed(Session.Change change) {
        switch (change) {
            case SELECTION -> shown().ifPresent(this::leadHost);
            case VERDICTS, OPENED -> List.copyOf(links.values()).forEach(Link::redraw);
            default -> {}
        }
        if (change == Session.Change.OPENED && session.project().isEmpty()) {
            events.display().asyncExec(this::returnToActive);
        }
    }

    /** Once a file is closed, the views go back to the active chromatogram. */
    private void returnToActive() {
        active.flatMap(Link::project)
                .filter(project -> session.project().isEmpty())
                .ifPresent(project -> session.present(Optional.of(project)));
    }

    /** Selects in the host the highest slice of the peak that is selected in the views. */
    private void leadHost(Link link) {
        link.overlay().ifPresent(ChartOverlay::redraw);
        if (session.selection().size() != 1 || !editors.host().has(Feature.FOLLOW)) {
            return;
        }
        List<HostPeak> slices = link.placed()
                .orElseThrow()
                .places()
                .get(session.selection().getFirst())
                .slices();
        Optional<Handle> selected = link.selection().peak();
        if (!slices.isEmpty() && slices.stream().noneMatch(slice -> selected.equals(Optional.of(slice.handle())))) {
            Range run = link.work()
                    .flatMap(Work::signal)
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
        links.values().forEach(Link::redraw);
    }
}
