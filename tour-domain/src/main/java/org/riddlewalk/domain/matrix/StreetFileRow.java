package org.riddlewalk.domain.matrix;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "street_file")
class StreetFileRow {
    @Id
    String cityId;

    long fileId;
    String format;
    long sizeBytes;
    String uploadedBy;
    Instant uploadedAt;

    @Nullable
    String fetchedArea;

    StreetFile toStreetFile() {
        return new StreetFile(fileId, format, sizeBytes, uploadedBy, uploadedAt);
    }
}
