package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.internal.ChunkStreams;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.internal.MatrixFiles;

/** Writes a job's matrices and graphs, in steps that hold up no editor, and then hands them to {@link Activation}. */
@ApplicationScoped
class Storing {
    @Inject
    MatrixVersions versions;

    @Inject
    MatrixFiles matrixFiles;

    @Inject
    ChunkStreams streams;

    @Inject
    ActiveMatrices activeMatrices;

    /** {@code newFileIds} are those of the parts' files that have yet to be kept. */
    record Written(Measured measured, List<MatrixVersion.Part> parts, List<Long> newFileIds) {}

    /** Returns what {@code activation} does. If that fails, the files are given up. */
    long store(String cityId, Measured measured, ToLongFunction<Written> activation) {
        Optional<MatrixVersion> active = versions.active(cityId);
        Written written = new Written(measured, new ArrayList<>(), new ArrayList<>());
        try {
            measured.matrices().forEach((profile, matrix) -> {
                Long earlierId = active.flatMap(version -> version.part(profile))
                        .map(MatrixVersion.Part::matrixFileId)
                        .orElse(null);
                long matrixId = matrixFiles.write(matrix.places(), matrix::writeTo, earlierId);
                written.newFileIds().add(matrixId);
                written.parts().add(new MatrixVersion.Part(profile, matrixId, graphId(profile, written)));
            });
            return activeMatrices.knowing(written.parts(), measured, () -> activation.applyAsLong(written));
        } catch (RuntimeException e) {
            written.newFileIds().forEach(id -> streams.abandon(id, e));
            throw e;
        }
    }

    private @Nullable Long graphId(Profile profile, Written written) {
        Measured.Graph graph = written.measured().graphs().get(profile);
        if (graph == null || graph.fileId() != null) {
            return graph == null ? null : graph.fileId();
        }
        long id = streams.write(graph.streets()::writeTo, null);
        written.newFileIds().add(id);
        return id;
    }
}
