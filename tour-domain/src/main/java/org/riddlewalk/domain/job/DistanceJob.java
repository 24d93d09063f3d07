package org.riddlewalk.domain.job;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Profile;

/**
 * One run that measures a city's distances.
 *
 * @param stage how far it is, while it runs
 * @param message what it measured, or why it failed or is held
 * @param versionId the matrix version that it made
 */
public record DistanceJob(
        long id,
        String city,
        State state,
        Kind kind,
        String requestedBy,
        Instant requestedAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        @Nullable Stage stage,
        @Nullable String message,
        @Nullable Long versionId,
        List<Finding> findings) {
    public enum State {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED,
        /** Its matrix looks wrong, and waits for an operator's decision. */
        HELD
    }

    public enum Kind {
        /** Adds new and moved POIs to the active matrix, after an edit. */
        AUTOMATIC,
        /** Uses the latest streets and settings, and measures only what they leave open. */
        UPDATE,
        /** Measures every pair anew. */
        FULL,
        /** Downloads the streets from the city's URL first. */
        DOWNLOAD,
        /** Asks an Overpass server for the streets first. */
        OVERPASS,
        /** A matrix file that an operator sent. */
        FILE
    }

    /** The percentage and the time left are those of the phase, where it can tell. */
    public record Stage(
            String phase,
            @Nullable Integer percent,
            @Nullable Integer secondsLeft) {}

    /**
     * A POI that deserves an editor's look.
     *
     * @param beyondStreets true if it lies where the city's streets end, so that the cure is more streets; else null
     */
    public record Finding(
            String poiId,
            String name,
            Trouble trouble,
            Profile profile,
            @Nullable Boolean beyondStreets) {
        public Finding(String poiId, String name, Trouble trouble, Profile profile) {
            this(poiId, name, trouble, profile, null);
        }
    }

    public enum Trouble {
        FAR_FROM_PATH,
        CUT_OFF,
        ODD_DETOUR
    }

    public boolean pending() {
        return state == State.QUEUED || state == State.RUNNING;
    }
}
