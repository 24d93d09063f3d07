package org.riddlewalk.domain.input;

/** Something was asked for by an id that nothing has. */
public class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotFoundException(String message) {
        super(message);
    }
}
