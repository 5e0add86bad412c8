package org.isovol.chemclipse.internal.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.advanced.MPlaceholder;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainerElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.widgets.Control;

/** The GC×GC perspective. It is made in code so that a part which a host lacks is simply left out. */
record Perspective(EModelService models, MWindow window) {

    static final String ID = "org.isovol.chemclipse.perspective";

    private static final String HOST = "org.eclipse.chemclipse.";
    private static final String HOST_PART = HOST + "ux.extension.xxd.ui.part.";

    static final String VIEW = "org.isovol.ui.part.";

    /** Set on a perspective that has been given the view of the selected peak, so that the analyst can close that. */
    private static final String HAS_PEAK_VIEW = "Isovol peak view";

    /** Whether the view with the picture of the run is on the screen, in whichever perspective. */
    static boolean isVisible(MApplication application) {
        return application
                .getContext()
                .get(EModelService.class)
                .findElements(application, VIEW + "simulation", MPart.class)
                .stream()
                .anyMatch(part ->
                        part.getWidget() instanceof Control control && !control.isDisposed() && control.isVisible());
    }

    /** Switches to it, and brings back a view that has been closed. */
    static void show(MApplication application) {
        EModelService models = application.getContext().get(EModelService.class);
        for (MPerspective perspective : models.findElements(application, ID, MPerspective.class)) {
            EPartService parts =
                    models.getTopLevelWindowFor(perspective).getContext().get(EPartService.class);
            parts.switchPerspective(perspective);
            Stream.of("simulation", "validation", "peak")
                    .filter(view -> models.getPartDescriptor(VIEW + view) != null)
                    .forEach(view -> parts.showPart(VIEW + view, EPartService.PartState.VISIBLE));
        }
    }

    /** Adds the perspective to the window, unless a stored layout has it already. */
    void add() {
        if (models.find(HOST + "rcp.app.ui.perspectivestack.main", window) instanceof MPerspectiveStack stack
                && models.find(ID, stack) == null) {
            MPerspective perspective = create(MPerspective.class, ID);
            perspective.setLabel(HostUiMessages.Perspective_gcxgcIsovol);
            MPartStack side = stack(
                    "host",
                    Stream.of("dataexplorer", "peakScanListPart", "targetsPart")
                            .flatMap(id -> shared(HOST_PART + id, HOST_PART + id).stream()));
            MPartStack simulation = stack("simulation", own("simulation"));
            MPartStack validation = stack("validation", own("validation"));
            validation.getTags().add("Isovol");
            Optional<MPlaceholder> editors = shared(HOST + "rcp.app.ui.editor", "org.eclipse.ui.editorss");
            MPartSashContainer top = sash(
                    "top",
                    true,
                    Stream.concat(
                            editors.stream().map(area -> weighted(area, 45)), Stream.of(weighted(simulation, 55))));
            MPartSashContainer bottom = sash(
                    "bottom",
                    true,
                    Stream.concat(
                            Stream.of(weighted(side, 24))
                                    .filter(any -> !side.getChildren().isEmpty()),
                            Stream.of(weighted(validation, 76))));
            perspective.getChildren().add(sash("all", false, Stream.of(weighted(top, 55), weighted(bottom, 45))));
            stack.getChildren().add(perspective);
        }
        models.findElements(window, ID, MPerspective.class).forEach(this::addPeakView);
    }

    /** As a column on the right, also in a layout that an earlier Isovol has stored. */
    private void addPeakView(MPerspective perspective) {
        MPartStack peak = stack("peak", own("peak"));
        if (!peak.getChildren().isEmpty()
                && !perspective.getTags().contains(HAS_PEAK_VIEW)
                && perspective.getChildren().size() == 1) {
            MPartSashContainerElement rest = perspective.getChildren().removeFirst();
            perspective.setSelectedElement(null);
            perspective.getChildren().add(sash("columns", true, Stream.of(weighted(rest, 76), weighted(peak, 24))));
            perspective.getTags().add(HAS_PEAK_VIEW);
        }
    }

    private Optional<MPlaceholder> shared(String id, String placeholderId) {
        return window.getSharedElements().stream()
                .filter(element -> id.equals(element.getElementId()))
                .findFirst()
                .map(element -> {
                    MPlaceholder placeholder = create(MPlaceholder.class, placeholderId);
                    placeholder.setRef(element);
                    return placeholder;
                });
    }

    private Stream<MStackElement> own(String view) {
        return Stream.ofNullable(models.getPartDescriptor(VIEW + view)).map(models::createPart);
    }

    private MPartStack stack(String name, Stream<? extends MStackElement> parts) {
        MPartStack stack = create(MPartStack.class, ID + ".stack." + name);
        parts.forEach(stack.getChildren()::add);
        return stack;
    }

    private MPartSashContainer sash(String name, boolean horizontal, Stream<MPartSashContainerElement> children) {
        MPartSashContainer sash = create(MPartSashContainer.class, ID + ".sash." + name);
        sash.setHorizontal(horizontal);
        children.forEach(sash.getChildren()::add);
        return sash;
    }

    private static MPartSashContainerElement weighted(MPartSashContainerElement element, int percent) {
        element.setContainerData(String.valueOf(100 * percent));
        return element;
    }

    private <T extends MUIElement> T create(Class<T> type, String id) {
        T element = models.createModelElement(type);
        element.setElementId(id);
        return element;
    }
}
