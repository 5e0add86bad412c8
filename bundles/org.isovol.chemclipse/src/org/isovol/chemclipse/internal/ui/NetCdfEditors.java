package org.isovol.chemclipse.internal.ui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.io.FileNames;
import org.isovol.ui.IsovolViews;
import org.osgi.service.event.Event;

/**
 * Follows the editors that are opened on a netCDF file and offer no chromatogram: the heat map of a TSD chromatogram,
 * and an editor whose reader has failed, as OpenChrom's does on netCDF-4. The views read such a file themselves
 * whenever its editor comes to the front.
 */
final class NetCdfEditors {

    /** OpenChrom's GC×GC readers take .cdfx and .cdfy. */
    private static final Pattern NETCDF = Pattern.compile("(?i)\\.cdf[xy]?$");

    private final IsovolViews views;
    private final EditorLinks links;
    private final Editors editors;
    private final Map<MPart, Path> files = new HashMap<>();

    /** The editor that is in front. */
    private Optional<MPart> front = Optional.empty();

    /** The editor whose file the views were last given. */
    private Optional<MPart> opened = Optional.empty();

    NetCdfEditors(IsovolViews views, EditorLinks links, Editors editors) {
        this.views = views;
        this.links = links;
        this.editors = editors;
    }

    void start(HostEvents events) {
        events.onModel(UIEvents.Contribution.TOPIC_OBJECT, this::objectChanged);
        events.onModel(UIEvents.UILifeCycle.ACTIVATE, event -> {
            if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part && files.containsKey(part)) {
                activate(part);
            }
        });
    }

    /** A part holds a map with its file until the editor is made, and nothing once that is closed. */
    private void objectChanged(Event event) {
        if (event.getProperty(UIEvents.EventTags.ELEMENT) instanceof MPart part) {
            Object editor = event.getProperty(UIEvents.EventTags.NEW_VALUE);
            if (event.getProperty(UIEvents.EventTags.OLD_VALUE) instanceof Map<?, ?> input
                    && input.get("File") instanceof String file
                    && NETCDF.matcher(file).find()
                    && editors.host().has(Feature.FOLLOW)
                    && editors.host().selection(editor).isEmpty()) {
                files.put(part, Path.of(file));
                activate(part);
            } else if (editor == null) {
                close(part);
            }
        }
    }

    private void activate(MPart part) {
        front = Optional.of(part);
        if (links.active().isPresent()) {
            opened = Optional.empty();
        }
        links.deactivate();
        openIfWanted();
    }

    /** Reads the file of the editor in front, once Isovol's views can be seen. */
    void openIfWanted() {
        if (front.isPresent()
                && !front.equals(opened)
                && links.active().isEmpty()
                && links.areViewsFree()
                && Perspective.isVisible(editors.application())) {
            opened = front;
            views.show(Optional.empty());
            views.openRun(files.get(front.get()));
        }
    }

    private void close(MPart part) {
        if (opened.equals(Optional.of(part)) && isShown()) {
            views.show(Optional.empty());
        }
        front = front.filter(other -> other != part);
        opened = opened.filter(other -> other != part);
        files.remove(part);
    }

    /** Whether the views show the file of one of these editors. */
    boolean isShown() {
        return links.shown().isEmpty()
                && views.shownRun()
                        .filter(run ->
                                files.values().stream().map(FileNames::stem).anyMatch(run.name()::equals))
                        .isPresent();
    }
}
