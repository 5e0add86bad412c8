package org.isovol.chemclipse.internal.adapter;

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

        /** Ends the step if the user has cancelled it. */
        void heedCancel();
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
