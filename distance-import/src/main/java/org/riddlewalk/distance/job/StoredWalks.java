package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Logger;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.MeasuredWalks;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;

/** Loads the active matrices with their streets, and keeps them until they are replaced. */
@ApplicationScoped
class StoredWalks implements MeasuredWalks {
    private static final Logger LOG = Logger.getLogger(StoredWalks.class.getName());

    private record Slot(String cityId, Profile profile) {}

    private record Loaded(long versionId, Optional<Walks> walks) {}

    private final Map<Slot, Loaded> loaded = new HashMap<>();

    @Inject
    MatrixVersions versions;

    @Inject
    StoredFiles files;

    @Override
    public synchronized Map<Profile, Walks> active(String cityId) {
        Map<Profile, Walks> active = new EnumMap<>(Profile.class);
        for (Profile profile : Profile.values()) {
            versions.active(cityId, profile)
                    .flatMap(version -> walks(new Slot(cityId, profile), version))
                    .ifPresent(walks -> active.put(profile, walks));
        }
        return active;
    }

    private Optional<Walks> walks(Slot slot, MatrixVersion version) {
        Loaded known = loaded.get(slot);
        if (known == null || known.versionId() != version.id()) {
            known = new Loaded(version.id(), read(slot.cityId(), version));
            loaded.put(slot, known);
        }
        return known.walks();
    }

    /** One city's damaged file must not keep the server from starting, or an operator could not replace it. */
    private Optional<Walks> read(String cityId, MatrixVersion version) {
        try (InputStream graph = files.open(version.graphFileId());
                InputStream matrix = files.open(version.matrixFileId())) {
            return Optional.of(new StreetWalks(StreetGraph.read(graph), DistanceMatrix.read(matrix)));
        } catch (IOException e) {
            LOG.severe(() -> "The city %s falls back to estimated distances. %s".formatted(cityId, e.getMessage()));
            return Optional.empty();
        }
    }
}
