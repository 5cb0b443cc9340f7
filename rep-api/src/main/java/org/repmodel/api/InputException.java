package org.repmodel.api;

/** A mistake in the request or the data. The command line exits with 2. */
public final class InputException extends RepException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message, null);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
