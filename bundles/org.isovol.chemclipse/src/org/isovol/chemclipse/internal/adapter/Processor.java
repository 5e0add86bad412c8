package org.isovol.chemclipse.internal.adapter;

import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * A step for the host's process methods.
 *
 * @param <S> its settings, a bean from which the host makes a form
 */
public interface Processor<S> {

    /** Where a step reports to. */
    interface Messages {
        void inform(String sentence);

        void warn(String sentence);

        /**
         * Runs work that changes nothing in the host, and shows its progress. If the user cancels, the step ends at
         * once.
         */
        <T> T await(Function<DoubleConsumer, T> work);
    }

    /** The host stores this in process methods. */
    String id();

    String name();

    String description();

    Class<S> settingsType();

    S defaults();

    /** The cause of bad input becomes the step's error message. */
    void run(HostChromatogram chromatogram, S settings, Messages messages);
}
