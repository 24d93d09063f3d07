package org.riddlewalk.domain.input;

import jakarta.ejb.ApplicationException;

/** Something was asked for by an id that nothing has. */
@ApplicationException(rollback = true)
public class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotFoundException(String message) {
        super(message);
    }
}
