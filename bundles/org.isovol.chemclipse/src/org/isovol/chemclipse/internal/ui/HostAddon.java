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
import org.isovol.chemclipse.internal.process.Registration;
import org.isovol.ui.IsovolViews;
import org.isovol.ui.host.SessionChange;

/** Joins Isovol to the host's window. */
public final class HostAddon {

    @PostConstruct
    public void start(MApplication application, IEventBroker broker, IsovolViews views) {
        Host host = Host.running();
        HostEvents events = new HostEvents(broker, Display.getDefault());
        Editors editors = new Editors(host, application);
        EditorLinks links = new EditorLinks(views, editors, events);
        Runnable reveal = () -> Perspective.show(application);
        ValidateActions validating = new ValidateActions(views, links, reveal);
        PeakActions peaks = new PeakActions(views, links, events, reveal);
        HostCommands commands = new HostCommands(host, views, links, validating, peaks, new WriteActions(events));
        application.getContext().set(HostCommands.class, commands);
        views.join(
                commands,
                change -> FaultGuard.logFaults(() -> {
                    links.changed(change);
                    if (change == SessionChange.VERDICTS || change == SessionChange.OPENED) {
                        events.display()
                                .asyncExec(() ->
                                        FaultGuard.logFaults(() -> links.shown().ifPresent(peaks::keepPeriod)));
                    }
                }));
        broker.subscribe(
                UIEvents.UILifeCycle.APP_STARTUP_COMPLETE,
                event -> FaultGuard.logFaults(() -> {
                    SelfCheck.faults(host).forEach(ILog.of(HostAddon.class)::warn);
                    if (host.has(Feature.READ)) {
                        NetCdfEditors netCdf = new NetCdfEditors(views, links, editors);
                        netCdf.start(events);
                        links.start();
                        links.watch(netCdf);
                        new ContextMenus(host, links, validating).start(events.display());
                        Registration.setEditors(Optional.of(new OpenEditors(views, links, peaks, events.display())));
                    }
                }));
    }

    @PreDestroy
    public void stop() {
        Registration.setEditors(Optional.empty());
    }
}
