package org.bundlerank.model;

/** Input that cannot be used. The message names the cause and is fit to show to a user. */
public final class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message for the user. */
    public BadInputException(String message) {
        super(message);
    }
}
