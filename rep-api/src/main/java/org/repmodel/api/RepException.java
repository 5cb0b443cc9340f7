package org.repmodel.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: it names the cause and says what to do. */
public abstract sealed class RepException extends RuntimeException permits InputException, EstimationException {
    private static final long serialVersionUID = 1L;

    RepException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
