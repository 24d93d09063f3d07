package org.riddlewalk.domain.matrix;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.riddlewalk.domain.distance.Profile;

@Entity
@Table(name = "matrix_version")
class MatrixVersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String cityId;
    String profile;
    long matrixFileId;
    long graphFileId;
    long streetFileId;
    Instant madeAt;
    boolean active;

    MatrixVersion toVersion() {
        return new MatrixVersion(id, Profile.valueOf(profile), matrixFileId, graphFileId, streetFileId);
    }
}
