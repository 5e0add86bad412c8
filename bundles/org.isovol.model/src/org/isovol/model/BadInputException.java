package org.isovol.model;

/** A fault in what the user supplied. The message is one line that names the cause and can be shown as it is. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same fault, preceded by the file, row or field in which it was found. */
    public BadInputException in(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
