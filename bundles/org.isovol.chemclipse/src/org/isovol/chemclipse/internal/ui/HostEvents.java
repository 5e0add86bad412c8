package org.isovol.chemclipse.internal.ui;

import java.util.function.Consumer;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.swt.widgets.Display;
import org.isovol.chemclipse.internal.adapter.Handle;
import org.isovol.chemclipse.internal.adapter.HostSelection;
import org.osgi.service.event.Event;

/** The host's events. They are sent on the UI thread, since its parts ignore them on any other. */
record HostEvents(IEventBroker broker, Display display) {

    static final String CHROMATOGRAM = "chromatogram/xxd/load/chromatogramselection";
    static final String PEAK = "peak/xxd/update/selection";
    static final String TARGET = "identification/target/update";
    static final String TARGETS = "identification/targets/update/selection";
    static final String EDITOR_UPDATE = "editor/chromatogram/update";

    /** Passes each event's payload, which may be null, to the listener after the host has handled the event. */
    void on(String topic, Consumer<Object> listener) {
        onModel(topic, event -> listener.accept(event.getProperty(IEventBroker.DATA)));
    }

    /** The same for an event of the application's model, which has several properties. */
    void onModel(String topic, Consumer<Event> listener) {
        broker.subscribe(
                topic,
                null,
                event -> {
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> FaultGuard.logFaults(() -> listener.accept(event)));
                    }
                },
                true);
    }

    void selected(Handle peak) {
        broker.send(PEAK, peak.object());
    }

    /** Has the host's lists show a chromatogram's peaks anew, and its toolbar whether they can be undone or redone. */
    void peaksChanged(HostSelection selection) {
        broker.send(PEAK, null);
        broker.send(CHROMATOGRAM, selection.handle().object());
        broker.send(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
        changed();
    }

    /** Has the editors and tables draw again, and the editors show whether they are saved. */
    void changed() {
        broker.send(EDITOR_UPDATE, "Isovol");
    }
}
