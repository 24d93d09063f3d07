package org.riddlewalk.domain.matrix;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.store.JsonColumn;

@Entity
@Table(name = "matrix_version")
class MatrixVersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String cityId;
    String state;
    String source;
    String origin;

    @Nullable
    String area;

    int places;
    boolean automatic;
    Instant madeAt;
    String parts;

    MatrixVersion toVersion() {
        return new MatrixVersion(
                id,
                MatrixVersion.State.valueOf(state),
                DistanceSource.valueOf(source),
                origin,
                area == null ? null : JsonColumn.read(area, Bounds.class),
                places,
                automatic,
                madeAt,
                JsonColumn.list(parts, MatrixVersion.Part.class));
    }
}
