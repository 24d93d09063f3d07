package org.riddlewalk.domain.input;

import jakarta.ejb.ApplicationException;

/** Input past a size limit. The message states the limit. */
@ApplicationException(rollback = true)
public class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLargeException(String message) {
        super(message);
    }
}
