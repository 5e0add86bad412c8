package org.isovol.chemclipse.internal.process;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.isovol.chemclipse.internal.adapter.Host;
import org.isovol.chemclipse.internal.adapter.ProcessSuppliers;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;

/**
 * A component that offers the process steps as the host starts, with or without a window. The service is made when the
 * host first asks for it, so that nothing of the host is loaded ahead of its own start.
 */
public final class Registration implements ServiceFactory<Object> {

    /** Empty in a batch without a window. */
    private static final AtomicReference<Optional<OpenChromatograms>> EDITORS = new AtomicReference<>(Optional.empty());

    private Optional<ServiceRegistration<?>> registered = Optional.empty();

    /** Gives the steps access to the window's editors, or takes it away. */
    public static void setEditors(Optional<OpenChromatograms> editors) {
        EDITORS.set(editors);
    }

    public void activate(BundleContext context) {
        // Looking up the host's interface makes OSGi wire this bundle to its package. Without that wire, the host would
        // not see the service.
        if (context.getBundle().getResource(ProcessSuppliers.SERVICE.replace('.', '/') + ".class") != null) {
            registered = Optional.of(context.registerService(ProcessSuppliers.SERVICE, this, null));
        }
    }

    public void deactivate() {
        registered.ifPresent(ServiceRegistration::unregister);
    }

    @Override
    public Object getService(Bundle user, ServiceRegistration<Object> registration) {
        return ProcessSuppliers.of(
                Host.running(), List.of(new ValidateAll(EDITORS::get), new DetectPeaks(EDITORS::get)));
    }

    @Override
    public void ungetService(Bundle user, ServiceRegistration<Object> registration, Object service) {
        // The service holds nothing that needs releasing.
    }
}
