package org.isovol.chemclipse.internal.ui;

import java.util.List;
import java.util.Set;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuFactory;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.isovol.ui.host.MenuCommand;

/** Fills the Isovol menu each time it opens. */
public final class MainMenu {

    private static final Set<String> NEED_NO_VIEW = Set.of("MANUAL", "TUTORIAL", "GLOSSARY", "ABOUT");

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
        HostCommands commands = application.getContext().get(HostCommands.class);

        commands.commands().forEach(command -> items.add(item(command.label(), command.enabled(), command.action())));
        items.add(MMenuFactory.INSTANCE.createMenuSeparator());
        commands.views().menus().forEach((name, entries) -> {
            MMenu submenu = menu(name);
            entries.forEach(entry -> submenu.getChildren().add(item(entry.label(), entry.enabled(), () -> {
                if (!NEED_NO_VIEW.contains(entry.id())) {
                    Perspective.show(application);
                }
                entry.action().run();
            })));
            items.add(submenu);
        });
        MMenu views = menu(HostUiMessages.MainMenu_show);
        views.getChildren()
                .add(item(HostUiMessages.MainMenu_gcxgcPerspective, true, () -> Perspective.show(application)));
        application.getDescriptors().stream()
                .filter(view -> String.valueOf(view.getElementId()).startsWith(Perspective.VIEW))
                .forEach(view -> views.getChildren().add(item(view.getLocalizedLabel(), true, () -> {
                    Perspective.show(application);
                    parts.showPart(view.getElementId(), EPartService.PartState.ACTIVATE);
                })));
        items.add(views);
        items.add(MMenuFactory.INSTANCE.createMenuSeparator());
        MenuCommand preferences = commands.views().preferences();
        items.add(item(preferences.label(), true, preferences.action()));
        items.add(item(
                HostUiMessages.MainMenu_selfCheck,
                true,
                () -> SelfCheck.run(
                        commands.host(), commands.views(), commands.links().active())));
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
