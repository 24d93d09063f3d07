package org.riddlewalk.domain.matrix.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.file.Content;
import org.riddlewalk.domain.file.internal.ChunkStreams;
import org.riddlewalk.domain.file.internal.Patch;
import org.riddlewalk.domain.internal.Heap;

/** Writes a matrix as its difference from an earlier one, where that is small. */
@ApplicationScoped
public class MatrixFiles {
    /** A patch holds all edits since its base. Once it passes this share of a matrix, a whole one becomes the next base. */
    private static final int WHOLE_PER_PATCH = 20;

    @Inject
    ChunkStreams streams;

    /** As {@link ChunkStreams#write}. {@code earlierId} is the file of the matrix that this one follows. */
    public long write(List<Place> places, Content matrix, @Nullable Long earlierId) {
        if (earlierId != null) {
            try {
                long baseId = Objects.requireNonNullElse(streams.head(earlierId).baseId(), earlierId);
                Optional<byte[]> patch = patch(places, matrix, baseId);
                if (patch.isPresent()) {
                    return streams.write(out -> out.write(patch.get()), baseId);
                }
            } catch (IOException damagedBase) {
                // A whole matrix is the cure for that.
            }
        }
        return streams.write(matrix::writeTo, null);
    }

    private Optional<byte[]> patch(List<Place> places, Content matrix, long baseId) throws IOException {
        try (InputStream head = streams.open(baseId);
                InputStream base = streams.open(baseId)) {
            return Patch.between(
                    base,
                    matrix::writeTo,
                    MatrixLayout.sharedSpans(places, MatrixLayout.placesIn(head)),
                    Heap.matrixBytes(places.size()) / WHOLE_PER_PATCH);
        }
    }
}
