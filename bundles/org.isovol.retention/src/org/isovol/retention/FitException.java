package org.isovol.retention;

/** A readable list that cannot support a model. The message says why, as a clause that starts in lower case. */
public final class FitException extends Exception {
    private static final long serialVersionUID = 1L;

    public FitException(String message) {
        super(message);
    }

    public FitException(String message, Throwable cause) {
        super(message, cause);
    }
}
