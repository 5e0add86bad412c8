package org.isovol.chemclipse.internal.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuFactory;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.isovol.ui.internal.Session;
import org.isovol.ui.internal.Task;

/** Fills the Isovol menu each time it opens. */
public final class MainMenu {

    private static final String VIEW = "org.isovol.ui.part.";

    /** What a menu entry runs. */
    public record Entry(Runnable action, boolean enabled) {

        @CanExecute
        public boolean canExecute() {
            return enabled;
        }

        @Execute
        public void execute() {
            action.run();
        }
    }

    @AboutToShow
    public void fill(List<MMenuElement> items, MApplication application, EPartService parts) {
        HostOffers offers = application.getContext().get(HostOffers.class);
        Session session = offers.session();
        offers.offers().forEach(offer -> items.add(item(offer.label(), offer.enabled(), offer.action())));
        items.add(MMenuFactory.INSTANCE.createMenuSeparator());
        Map<String, MMenu> groups = new LinkedHashMap<>();
        for (Task task : Task.values()) {
            group(task)
                    .ifPresent(label -> groups.computeIfAbsent(label, MainMenu::menu)
                            .getChildren()
                            .add(item(task.label(), task.isEnabled(session), () -> {
                                Perspective.show(application);
                                task.run(session);
                            })));
        }
        items.addAll(groups.values());
        MMenu views = menu("Show");
        views.getChildren().add(item("GC×GC perspective", true, () -> Perspective.show(application)));
        application.getDescriptors().stream()
                .filter(view -> String.valueOf(view.getElementId()).startsWith(VIEW))
                .forEach(view -> views.getChildren().add(item(view.getLabel(), true, () -> {
                    Perspective.show(application);
                    parts.showPart(view.getElementId(), EPartService.PartState.ACTIVATE);
                })));
        items.add(views);
        items.add(MMenuFactory.INSTANCE.createMenuSeparator());
        items.add(item(Task.PREFERENCES.label(), true, () -> Task.PREFERENCES.run(session)));
        items.add(item(
                "Self-check…",
                true,
                () -> SelfCheck.run(offers.host(), session, offers.links().active())));
    }

    private static Optional<String> group(Task task) {
        return switch (task) {
            case OPEN_PEAKS, OPEN_EXAMPLE, OPEN_PROJECT, OPEN_SIGNAL, SAVE, SAVE_AS, CLOSE, UNDO, REDO ->
                Optional.of("Project");
            case PREFERENCES -> Optional.empty();
            default -> Optional.of(task.name().startsWith("EXPORT") ? "Export" : "Model");
        };
    }

    private static MMenu menu(String label) {
        MMenu menu = MMenuFactory.INSTANCE.createMenu();
        menu.setLabel(label);
        return menu;
    }

    private static MDirectMenuItem item(String label, boolean enabled, Runnable action) {
        MDirectMenuItem item = MMenuFactory.INSTANCE.createDirectMenuItem();
        item.setLabel(label);
        item.setEnabled(enabled);
        item.setObject(new Entry(action, enabled));
        return item;
    }
}
