package org.isovol.chemclipse.internal.adapter;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.osgi.util.NLS;
import org.isovol.model.BadInputException;

/**
 * The late binding to ChemClipse. Methods are looked up on its public types when first needed, so that a batch without
 * a window loads none of the host's user interface.
 */
public final class Host {

    /** Creates the host of the running program on first use. */
    private static final class Running {
        static final Host HOST = new Host(Host::load);
    }

    private final Function<String, Optional<Class<?>>> classes;
    private final Map<HostType, Optional<Class<?>>> types = new ConcurrentHashMap<>();
    private final Map<HostMethod, Optional<Executable>> members = new ConcurrentHashMap<>();
    private final Map<Feature, List<String>> missing = new ConcurrentHashMap<>();

    /** The function loads one of the host's classes by its full name. */
    public Host(Function<String, Optional<Class<?>>> classes) {
        this.classes = classes;
    }

    /** The host that Isovol is installed in. */
    public static Host running() {
        return Running.HOST;
    }

    static Optional<Class<?>> load(String name) {
        try {
            return Optional.of(Class.forName(name, false, Host.class.getClassLoader()));
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }

    /** Whether the host has every method of a feature, and of {@link Feature#READ}, which all features need. */
    public boolean has(Feature feature) {
        return missing(Feature.READ).isEmpty() && missing(feature).isEmpty();
    }

    boolean has(HostMethod call) {
        return member(call).isPresent();
    }

    /** What the host's Undo and Redo act on. */
    public Optional<IUndoContext> undoContext() {
        return has(Feature.UNDO) ? Optional.of((IUndoContext) call(HostMethod.UNDO_CONTEXT, null)) : Optional.empty();
    }

    /** The types and methods that a feature needs and this host lacks. */
    public List<String> missing(Feature feature) {
        return missing.computeIfAbsent(
                feature,
                key -> Stream.of(HostMethod.values())
                        .filter(call -> call.feature() == feature && !call.isOptional() && !has(call))
                        .map(call -> type(call.type()).isEmpty()
                                ? NLS.bind(
                                        AdapterMessages.Host_theType,
                                        call.type().className())
                                : NLS.bind(AdapterMessages.Host_theMethod, call.signature()))
                        .distinct()
                        .toList());
    }

    /** Throws, naming the first missing type or method, unless the host has a feature. */
    public void require(Feature feature) {
        if (!has(feature)) {
            throw new BadInputException(NLS.bind(
                    AdapterMessages.Host_switchedOffSince,
                    feature.label(),
                    missing(has(Feature.READ) ? feature : Feature.READ).getFirst()));
        }
    }

    /** The selection that an event carries, or that an editor or its widget shows. */
    public Optional<HostSelection> selection(Object holder) {
        Object selection = holder;
        if (is(HostType.EDITOR_WIDGET, holder, Feature.CHART)) {
            selection = call(HostMethod.WIDGET_SELECTION, holder);
        } else if (is(HostType.EDITOR, holder, Feature.FOLLOW)) {
            selection = call(HostMethod.EDITOR_SELECTION, holder);
        }
        return Optional.ofNullable(selection).flatMap(this::asSelection);
    }

    Optional<HostSelection> asSelection(Object selection) {
        return Optional.ofNullable(selection)
                .filter(object -> is(HostType.SELECTION, object, Feature.READ))
                .map(object -> call(HostMethod.SELECTED_CHROMATOGRAM, object))
                .map(chromatogram ->
                        new HostSelection(this, selection, new HostChromatogram(this, new Handle(chromatogram))));
    }

    /** The peak that an event or a table row carries. */
    public Optional<Handle> peak(Object data) {
        return Optional.ofNullable(data)
                .filter(object -> is(HostType.PEAK, object, Feature.READ))
                .map(Handle::new);
    }

    boolean is(HostType type, Object object, Feature feature) {
        return has(feature)
                && type(type).filter(found -> found.isInstance(object)).isPresent();
    }

    Optional<Class<?>> type(HostType type) {
        return types.computeIfAbsent(type, key -> classes.apply(type.className()));
    }

    private Optional<Executable> member(HostMethod call) {
        return members.computeIfAbsent(
                call,
                key -> call.names().stream()
                        .flatMap(name -> find(call, name).stream())
                        .findFirst());
    }

    private Optional<Executable> find(HostMethod call, String name) {
        Class<?>[] parameters = call.parameters().stream()
                .map(parameter ->
                        parameter instanceof HostType own ? type(own).orElse(void.class) : (Class<?>) parameter)
                .toArray(Class<?>[]::new);
        try {
            Class<?> owner = type(call.type()).orElse(void.class);
            if ("new".equals(name)) {
                return Optional.of(owner.getConstructor(parameters));
            }
            Method method = owner.getMethod(name, parameters);
            Class<?> boxed =
                    MethodType.methodType(method.getReturnType()).wrap().returnType();
            return call.result().isAssignableFrom(boxed) ? Optional.of(method) : Optional.empty();
        } catch (NoSuchMethodException | LinkageError absent) {
            return Optional.empty();
        }
    }

    /** The receiver is null for a static method or a constructor. */
    Object call(HostMethod call, Object receiver, Object... arguments) {
        Executable member = member(call)
                .orElseThrow(
                        () -> new BadInputException(NLS.bind(AdapterMessages.Host_hostLacksMethod, call.signature())));
        if (receiver == null && member instanceof Method && !Modifier.isStatic(member.getModifiers())) {
            throw new BadInputException(NLS.bind(AdapterMessages.Host_hostGaveNothing, call.signature()));
        }
        try {
            return member instanceof Method method
                    ? method.invoke(receiver, arguments)
                    : ((Constructor<?>) member).newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw new BadInputException(
                    NLS.bind(AdapterMessages.Host_hostFailed, call.signature(), e.getCause()), e.getCause());
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new BadInputException(NLS.bind(AdapterMessages.Host_hostGaveNothing, call.signature()), e);
        }
    }

    double number(HostMethod call, Object receiver, Object... arguments) {
        return ((Number) call(call, receiver, arguments)).doubleValue();
    }

    /** A time in seconds. The host gives milliseconds. */
    double seconds(HostMethod call, Object receiver) {
        return number(call, receiver) / 1000;
    }

    /** A time in seconds, as the host takes it. */
    static int milliseconds(double seconds) {
        return (int) Math.round(1000 * seconds);
    }

    boolean flag(HostMethod call, Object receiver) {
        return Boolean.TRUE.equals(call(call, receiver));
    }

    /** The empty string if the host returns null. */
    String text(HostMethod call, Object receiver) {
        return Objects.toString(call(call, receiver), "");
    }

    /** A copy, without nulls, of a collection or of a map's values. */
    List<Object> list(HostMethod call, Object receiver, Object... arguments) {
        Object result = call(call, receiver, arguments);
        Object values = result instanceof Map<?, ?> map ? map.values() : result;
        return values instanceof Collection<?> all
                ? Stream.of(all.toArray()).filter(Objects::nonNull).toList()
                : List.of();
    }

    /** The host's own list, which may change while it is read. */
    List<?> live(HostMethod call, Object receiver) {
        return call(call, receiver) instanceof List<?> all ? all : List.of();
    }

    /** Adds to, or removes from, a collection that the host hands out. */
    void change(HostMethod call, Object receiver, Object element, boolean add) {
        try {
            Collection.class.getMethod(add ? "add" : "remove", Object.class).invoke(call(call, receiver), element);
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(NLS.bind(AdapterMessages.Host_hostDoesNot, call.signature()), e);
        }
    }
}
