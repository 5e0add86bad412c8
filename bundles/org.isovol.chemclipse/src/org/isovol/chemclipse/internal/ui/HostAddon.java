package org.isovol.chemclipse.internal.ui;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.widgets.Display;
import org.isovol.chemclipse.internal.adapter.Feature;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.process.Desk;
import org.isovol.ui.internal.Session;

/** Joins Isovol to the host's window. */
public final class HostAddon {

    @PostConstruct
    public void start(MApplication application, IEventBroker broker, Session session) {
        Host host = Host.running();
        HostEvents events = new HostEvents(broker, Display.getDefault());
        Links links = new Links(session, new Editors(host, application), events);
        Validating validating = new Validating(session, links, () -> Perspective.show(application));
        HostOffers offers = new HostOffers(host, session, links, validating, new Writing(events));
        application.getContext().set(HostOffers.class, offers);
        session.join(offers, change -> Guard.quietly(() -> links.changed(change)));
        broker.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                event -> Guard.quietly(() -> {
                    SelfCheck.faults(host).forEach(ILog.of(HostAddon.class)::warn);
                    if (host.has(Feature.READ)) {
                        links.start();
                        new PointerMenus(host, links, validating).start(events.display());
                        Desk.join(Optional.of(new OpenEditors(session, links, events.display())));
                    }
                }));
    }

    @PreDestroy
    public void stop() {
        Desk.join(Optional.empty());
    }
}
