package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.given.MatrixWalks;
import org.riddlewalk.distance.remote.RemoteWalks;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.MeasuredWalks;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.file.internal.ChunkStreams;
import org.riddlewalk.domain.internal.Heap;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.DistanceSettings;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.StoredDistanceSettings;
import org.riddlewalk.domain.matrix.internal.StoredClosures;

/** Loads each city's active matrices with their streets, and keeps them until they are replaced. */
@ApplicationScoped
class ActiveMatrices implements MeasuredWalks {
    private static final Logger LOG = Logger.getLogger(ActiveMatrices.class.getName());

    /** With its arcs, its index and the arrays of a few searches. */
    private static final int GRAPH_BYTES_PER_STORED_BYTE = 4;

    private static final class Loaded {
        private final MatrixVersion version;
        private final Measured measured;
        private Map<Profile, Walks> walks;
        private List<Closure> closures = List.of();

        Loaded(MatrixVersion version, Measured measured, Map<Profile, Walks> walks) {
            this.version = version;
            this.measured = measured;
            this.walks = walks;
        }

        /** The same walks for as long as the closures stay the same, since they remember their detours. */
        synchronized Map<Profile, Walks> walks(List<Closure> current) {
            if (!current.equals(closures)) {
                Map<Profile, Walks> closed = new EnumMap<>(Profile.class);
                walks.forEach((profile, each) ->
                        closed.put(profile, each instanceof StreetWalks streets ? streets.with(current) : each));
                walks = closed;
                closures = current;
            }
            return walks;
        }
    }

    private final Map<String, Loaded> loaded = new HashMap<>();
    private final Map<List<MatrixVersion.Part>, Measured> justMeasured = new ConcurrentHashMap<>();

    @Inject
    MatrixVersions versions;

    @Inject
    StoredDistanceSettings settings;

    @Inject
    ChunkStreams files;

    @Inject
    StoredClosures closures;

    @Override
    public Map<Profile, Walks> active(String cityId) {
        DistanceSettings chosen = settings.of(cityId);
        Map<Profile, Walks> active = new EnumMap<>(Profile.class);
        load(cityId).ifPresent(found -> {
            active.putAll(found.walks(closures.of(cityId)));
            active.keySet().retainAll(chosen.profiles());
            Measured measured = found.measured;
            if (chosen.sendPositions() && measured.origin().equals(RemoteMeasurement.origin(chosen))) {
                active.replaceAll((profile, walks) ->
                        new RemoteWalks(measured.matrix(profile), RemoteMeasurement.server(chosen), profile));
            }
        });
        return active;
    }

    @Override
    public void keepOnly(Set<String> cityIds) {
        synchronized (loaded) {
            loaded.keySet().retainAll(cityIds);
        }
    }

    Optional<Measured> measured(String cityId) {
        return load(cityId).map(found -> found.measured);
    }

    /** While {@code activation} runs, those parts are taken from memory. Reading them back would need a third copy. */
    long knowing(List<MatrixVersion.Part> parts, Measured measured, LongSupplier activation) {
        justMeasured.put(parts, measured);
        try {
            return activation.getAsLong();
        } finally {
            justMeasured.remove(parts);
        }
    }

    private Optional<Loaded> load(String cityId) {
        Optional<MatrixVersion> version = versions.active(cityId);
        synchronized (loaded) {
            return Optional.ofNullable(loaded.compute(
                    cityId,
                    (id, known) -> version.map(wanted ->
                                    known != null && known.version.equals(wanted) ? known : read(cityId, wanted))
                            .orElse(null)));
        }
    }

    /** Null for a damaged file. It must not keep the server from starting, or an operator could not replace it. */
    private @Nullable Loaded read(String cityId, MatrixVersion version) {
        Map<Profile, Measured.Graph> graphs = new EnumMap<>(Profile.class);
        Map<Profile, DistanceMatrix> matrices = new EnumMap<>(Profile.class);
        Measured known = justMeasured.get(version.parts());
        try {
            if (known == null) {
                Heap.require("Loading the distances of " + cityId, bytesOf(version));
            }
            for (MatrixVersion.Part part : version.parts()) {
                Profile profile = part.profile();
                matrices.put(profile, known == null ? readMatrix(part.matrixFileId()) : known.matrix(profile));
                Long graphId = part.graphFileId();
                if (graphId != null) {
                    Measured.Graph graph = known == null ? null : known.graphs().get(profile);
                    graphs.put(
                            profile, new Measured.Graph(graph == null ? readGraph(graphId) : graph.streets(), graphId));
                }
            }
        } catch (IOException e) {
            LOG.severe(() -> "The city %s falls back to estimated distances. %s".formatted(cityId, e.getMessage()));
            return null;
        }
        Measured measured = new Measured(version.source(), version.origin(), version.area(), graphs, matrices);
        Map<Profile, Walks> walks = new EnumMap<>(Profile.class);
        matrices.forEach((profile, matrix) -> walks.put(
                profile,
                measured.streetWalks(profile)
                        .map(Walks.class::cast)
                        .orElseGet(() -> new MatrixWalks(matrix, version.source()))));
        return new Loaded(version, measured, walks);
    }

    private DistanceMatrix readMatrix(long fileId) throws IOException {
        try (InputStream file = files.open(fileId)) {
            return DistanceMatrix.read(file);
        }
    }

    private StreetGraph readGraph(long fileId) throws IOException {
        try (InputStream file = files.open(fileId)) {
            return StreetGraph.read(file);
        }
    }

    private long bytesOf(MatrixVersion version) throws IOException {
        long bytes = 0;
        for (MatrixVersion.Part part : version.parts()) {
            Long graphId = part.graphFileId();
            bytes += Heap.matrixBytes(version.places())
                    + (graphId == null
                            ? 0
                            : GRAPH_BYTES_PER_STORED_BYTE * files.head(graphId).sizeBytes());
        }
        return bytes;
    }
}
