package org.isovol.chemclipse.internal.adapter;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.isovol.core.FaultText;
import org.isovol.model.BadInputException;
import org.isovol.model.Limit;
import org.isovol.ui.host.BackgroundJobs;

/** Presents {@link Processor}s to the host as its own kind of process supplier. */
public final class ProcessSuppliers {

    /** The name under which the host looks for the service. */
    public static final String SERVICE = HostType.TYPE_SUPPLIER.className();

    private static final String CATEGORY = "Isovol";

    private ProcessSuppliers() {}

    /** The service, which offers nothing in a host that lacks what processors need. */
    public static Object of(Host host, List<Processor<?>> processors) {
        List<Object> offered = new ArrayList<>();
        Object service = proxy(
                host,
                HostType.TYPE_SUPPLIER,
                Map.of(
                        "getCategory",
                        arguments -> CATEGORY,
                        "getProcessorSuppliers",
                        arguments -> List.copyOf(offered)));
        if (host.has(Feature.PROCESS)) {
            processors.forEach(processor -> offered.add(supplier(host, processor, service)));
        }
        return service;
    }

    private static Object supplier(Host host, Processor<?> processor, Object service) {
        Set<Object> categories =
                Set.of(host.call(HostMethod.CATEGORY_OF, null, "MSD"), host.call(HostMethod.CATEGORY_OF, null, "CSD"));
        Object parser = host.call(HostMethod.NEW_PARSER, null, processor.settingsType(), null);
        return proxy(
                host,
                HostType.SUPPLIER,
                Map.of(
                        "getId", arguments -> processor.id(),
                        "getName", arguments -> processor.name(),
                        "getDescription", arguments -> processor.description(),
                        "getLiteratureReferences", arguments -> new ArrayList<>(),
                        "getTypeSupplier", arguments -> service,
                        "getSupportedDataTypes", arguments -> categories,
                        "getSettingsClass", arguments -> processor.settingsType(),
                        "getSettingsParser", arguments -> parser,
                        "apply", arguments -> apply(host, processor, arguments[0], arguments[1], arguments[2])));
    }

    private static <S> Object apply(
            Host host, Processor<S> processor, Object selection, Object settings, Object context) {
        Processor.Messages messages = new Processor.Messages() {
            @Override
            public void inform(String sentence) {
                host.call(HostMethod.INFORM, context, CATEGORY, sentence);
            }

            @Override
            public void warn(String sentence) {
                host.call(HostMethod.WARN, context, CATEGORY, sentence);
            }

            @Override
            public <T> T await(Function<DoubleConsumer, T> work) {
                IProgressMonitor monitor = host.call(HostMethod.MONITOR, context) instanceof IProgressMonitor given
                        ? given
                        : new NullProgressMonitor();
                return BackgroundJobs.await(monitor, processor.name(), work)
                        .orThrow()
                        .filter(any -> !monitor.isCanceled())
                        .orElseThrow(OperationCanceledException::new);
            }
        };
        try {
            processor.run(
                    host.asSelection(selection)
                            .orElseThrow(
                                    () -> new BadInputException(AdapterMessages.ProcessSuppliers_thereNoChromatogram))
                            .chromatogram(),
                    settings == null
                            ? processor.defaults()
                            : processor.settingsType().cast(settings),
                    messages);
        } catch (BadInputException e) {
            host.call(HostMethod.FAIL, context, CATEGORY, FaultText.sentence(e));
        } catch (OutOfMemoryError e) {
            host.call(HostMethod.FAIL, context, CATEGORY, FaultText.sentence(Limit.outOfMemory(e)));
        }
        return selection;
    }

    private static Object proxy(Host host, HostType type, Map<String, Function<Object[], Object>> answers) {
        Class<?> contract = host.type(type).orElseThrow();
        return Proxy.newProxyInstance(
                contract.getClassLoader(), new Class<?>[] {contract}, (proxy, method, arguments) -> {
                    if (answers.containsKey(method.getName())) {
                        return answers.get(method.getName()).apply(arguments);
                    }
                    if (method.isDefault()) {
                        return InvocationHandler.invokeDefault(proxy, method, arguments);
                    }
                    return switch (method.getName()) {
                        case "equals" -> proxy == arguments[0];
                        case "hashCode" -> System.identityHashCode(proxy);
                        case "toString" -> CATEGORY + " " + type.simpleName();
                        default -> neutral(method.getReturnType());
                    };
                });
    }

    /** For a method that a later host adds: an exception here would break that host's menus. */
    private static Object neutral(Class<?> type) {
        if (type.isPrimitive() && type != void.class) {
            return java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0);
        }
        return Stream.of("", List.of(), Set.of(), Map.of(), Optional.empty())
                .filter(type::isInstance)
                .findFirst()
                .orElse(null);
    }
}
