package org.riddlewalk.planner.request;

import org.jspecify.annotations.Nullable;

/** A well-formed request that no tour can meet. The message says what would work. */
public class NoTourException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final @Nullable Integer leastDurationMinutes;

    public NoTourException(String field, String message) {
        super(message);
        this.field = field;
        this.leastDurationMinutes = null;
    }

    public NoTourException(int leastDurationMinutes, String message) {
        super(message);
        this.field = "durationMinutes";
        this.leastDurationMinutes = leastDurationMinutes;
    }

    /** The part of the request to change. */
    public String field() {
        return field;
    }

    /** The shortest duration that has a tour, where time is what is missing. */
    public @Nullable Integer leastDurationMinutes() {
        return leastDurationMinutes;
    }
}
