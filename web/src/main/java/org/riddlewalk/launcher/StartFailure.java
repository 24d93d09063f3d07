package org.riddlewalk.launcher;

/** Why the server cannot start, and the cure, in one line for the operator. */
final class StartFailure extends Exception {
    private static final long serialVersionUID = 1;

    StartFailure(String causeAndCure) {
        super(causeAndCure.replaceAll("\\s*\\R\\s*", " "));
    }
}
