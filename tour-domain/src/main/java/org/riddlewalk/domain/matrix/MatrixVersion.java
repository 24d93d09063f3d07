package org.riddlewalk.domain.matrix;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Bounds;

/**
 * A city's matrices of one run, one for each profile. Tours switch to all of them at once.
 *
 * @param origin equal for versions whose distances may be mixed: the street file's id, or the remote server
 * @param area what the streets were fetched for or cut to, if they were
 */
public record MatrixVersion(
        long id,
        State state,
        DistanceSource source,
        String origin,
        @Nullable Bounds area,
        int places,
        boolean automatic,
        Instant madeAt,
        List<Part> parts) {
    public enum State {
        ACTIVE,
        EARLIER,
        HELD
    }

    /** A matrix with the street graph that it was measured on, if any. */
    public record Part(
            Profile profile, long matrixFileId, @Nullable Long graphFileId) {}

    public Optional<Part> part(Profile profile) {
        return parts.stream().filter(part -> part.profile() == profile).findFirst();
    }

    public List<Profile> profiles() {
        return parts.stream().map(Part::profile).toList();
    }

    public Stream<Long> fileIds() {
        return parts.stream()
                .flatMap(part -> Stream.of(part.matrixFileId(), part.graphFileId()))
                .filter(Objects::nonNull);
    }
}
