package org.riddlewalk.domain.matrix;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;

/**
 * How a city's distances are measured.
 *
 * @param source {@code streets} or {@code remote}
 * @param streetsUrl where a download fetches the streets; empty for nowhere
 * @param hosted whether the remote server has GraphHopper's {@code /matrix}
 * @param sendPositions whether walkers' starts and ends may go to the remote server
 * @param everyHours the schedule; 0 for none
 * @param creditsPerMinute the most that a job spends at the hosted service; 0 for no limit
 */
public record DistanceSettings(
        DistanceSource source,
        Set<Profile> profiles,
        String streetsUrl,
        String remoteUrl,
        String remoteKey,
        boolean hosted,
        int blockSize,
        boolean sendPositions,
        int everyHours,
        int creditsPerMinute) {
    public static final int MAX_CREDITS_PER_MINUTE = 1_000_000;

    public static final DistanceSettings DEFAULT =
            new DistanceSettings(DistanceSource.STREETS, Set.of(), "", "", "", false, 25, false, 0);

    public DistanceSettings {
        if (source != DistanceSource.STREETS && source != DistanceSource.REMOTE) {
            throw Checks.unknown("source", Keys.of(source), List.of("streets", "remote"));
        }
        // A request that names no profile walks.
        Set<Profile> withWalk = EnumSet.of(Profile.WALK);
        withWalk.addAll(profiles);
        profiles = Collections.unmodifiableSet(withWalk);
        Checks.text("streetsUrl", streetsUrl, 2000);
        Checks.text("remoteUrl", remoteUrl, 2000);
        if (source == DistanceSource.REMOTE) {
            Checks.required("remoteUrl", remoteUrl, 2000);
        }
        Checks.text("remoteKey", remoteKey, 500);
        Checks.range("blockSize", blockSize, 2, 1000);
        Checks.range("everyHours", everyHours, 0, 24 * 366);
        Checks.range("creditsPerMinute", creditsPerMinute, 0, MAX_CREDITS_PER_MINUTE);
    }

    public DistanceSettings(
            DistanceSource source,
            Set<Profile> profiles,
            String streetsUrl,
            String remoteUrl,
            String remoteKey,
            boolean hosted,
            int blockSize,
            boolean sendPositions,
            int everyHours) {
        this(source, profiles, streetsUrl, remoteUrl, remoteKey, hosted, blockSize, sendPositions, everyHours, 0);
    }

    /** The key for a change of URL that names none. A key never follows to another server. */
    public String keyFor(String newRemoteUrl) {
        return newRemoteUrl.equals(remoteUrl) ? remoteKey : "";
    }

    @Override
    public String toString() {
        return "DistanceSettings[" + source + "]";
    }
}
