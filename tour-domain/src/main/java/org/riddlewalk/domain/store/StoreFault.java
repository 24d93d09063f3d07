package org.riddlewalk.domain.store;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Failures of the database or disk that are no fault of the program. They are told by SQL state, and also by message,
 * because the container passes on nothing else of a failed commit or connection.
 */
public enum StoreFault {
    FULL(
            "53100",
            "No space left on device|Disk quota exceeded|not enough space on the disk|Writing to .* failed; length",
            "The server's disk is full, so this step was not carried out. All that was saved before is safe; repeat"
                    + " the step once the server's operator has made room."),
    AWAY(
            "08...|57P0[123]|53300|90067|90098|90121",
            ConfiguredDataSource.NO_CONNECTION
                    + "|Error in allocating a connection|I/O error occurred while sending to the backend"
                    + "|This connection has been closed",
            "The database cannot be reached; tours are still planned from the last known data. Try again shortly, and"
                    + " check then whether your last change took effect."),
    BUSY(
            "55P03|40P01|HYT00",
            WriteTurn.TIMED_OUT + "|due to lock timeout|deadlock detected",
            "The database is busy with a long change, such as an import or a restore, so this step was not carried out."
                    + " Try again in a minute."),
    NUL_IN_TEXT(
            "22021",
            "invalid byte sequence for encoding",
            "The request holds an invisible control character; type the text anew.");

    private final Pattern states;
    private final Pattern messages;
    private final String advice;

    StoreFault(String states, String messages, String advice) {
        this.states = Pattern.compile(states);
        this.messages = Pattern.compile(messages);
        this.advice = advice;
    }

    public static Optional<StoreFault> behind(Throwable failure) {
        return Arrays.stream(values())
                .filter(fault -> Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                        .anyMatch(fault::shownBy))
                .findFirst();
    }

    /** The cause and the cure, for whoever made the request. */
    public String advice() {
        return advice;
    }

    private boolean shownBy(Throwable cause) {
        return messages.matcher(String.valueOf(cause.getMessage())).find()
                || (cause instanceof SQLException sql
                        && states.matcher(String.valueOf(sql.getSQLState())).matches());
    }
}
