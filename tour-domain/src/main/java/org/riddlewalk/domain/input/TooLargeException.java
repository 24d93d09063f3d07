package org.riddlewalk.domain.input;

/** Input past a size limit. The message states the limit. */
public class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message);
    }
}
