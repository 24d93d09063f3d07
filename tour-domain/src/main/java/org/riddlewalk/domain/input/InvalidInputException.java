package org.riddlewalk.domain.input;

import jakarta.ejb.ApplicationException;

/** Input that breaks a rule. The message names the value and the cure, and is fit to show to whoever sent it. */
@ApplicationException(rollback = true)
public class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final String field;

    public InvalidInputException(String field, String message) {
        super(message);
        this.field = field;
    }

    public String field() {
        return field;
    }
}
