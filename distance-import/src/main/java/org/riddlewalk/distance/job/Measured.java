package org.riddlewalk.distance.job;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/**
 * Matrices in memory, by profile, with where they come from: as in {@link MatrixVersion}.
 *
 * @param graphs empty unless the source is streets
 */
record Measured(
        DistanceSource source,
        String origin,
        @Nullable Bounds area,
        Map<Profile, Graph> graphs,
        Map<Profile, DistanceMatrix> matrices) {
    /** {@code fileId} is null until the graph is stored. */
    record Graph(StreetGraph streets, @Nullable Long fileId) {}

    DistanceMatrix matrix(Profile profile) {
        return Objects.requireNonNull(matrices.get(profile));
    }

    /** Whether the place is outside the area, or so near its edge that its own street may be. */
    boolean endsBefore(Place place) {
        return area != null
                && !area.widened(-StreetWalks.MAX_PLACE_GAP_METERS)
                        .contains(place.position().lat(), place.position().lon());
    }

    Optional<StreetWalks> streetWalks(Profile profile) {
        return Optional.ofNullable(graphs.get(profile)).map(graph -> new StreetWalks(graph.streets(), matrix(profile)));
    }
}
