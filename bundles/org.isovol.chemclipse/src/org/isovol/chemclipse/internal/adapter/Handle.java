package org.isovol.chemclipse.internal.adapter;

/** Stands for one object of the host. The host's own equality compares content, so this compares identity. */
public final class Handle {

    private final Object object;

    Handle(Object object) {
        this.object = object;
    }

    /** For the payload of an event. */
    public Object object() {
        return object;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Handle handle && handle.object == object;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(object);
    }
}
