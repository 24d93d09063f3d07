package org.riddlewalk.domain.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.store.JsonColumn;

/** The latest OpenStreetMap file of each city. */
@ApplicationScoped
@Transactional(rollbackOn = IOException.class)
public class StreetFiles {
    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    StoredFiles files;

    public Optional<StreetFile> of(String cityId) {
        return Optional.ofNullable(entities.find(StreetFileRow.class, cityId)).map(StreetFileRow::toStreetFile);
    }

    /** The box that the city's file was fetched for, if it came from an Overpass server. */
    public Optional<Bounds> fetchedArea(String cityId) {
        return Optional.ofNullable(entities.find(StreetFileRow.class, cityId))
                .map(row -> row.fetchedArea)
                .map(json -> JsonColumn.read(json, Bounds.class));
    }

    public StreetFile replace(String cityId, Path file, String format, String user) throws IOException {
        return replace(cityId, file, format, user, null);
    }

    public StreetFile replace(String cityId, Path file, String format, String user, @Nullable Bounds fetchedArea)
            throws IOException {
        long fileId = files.save(out -> Files.copy(file, out));
        cities.beginChange(cityId);
        StreetFileRow known = locked(cityId);
        StreetFileRow row = known == null ? new StreetFileRow() : known;
        long replacedFileId = row.fileId;
        row.cityId = cityId;
        row.fileId = fileId;
        row.format = format;
        row.sizeBytes = Files.size(file);
        row.uploadedBy = user;
        row.fetchedArea = fetchedArea == null ? null : JsonColumn.write(fetchedArea);
        row.uploadedAt = Instant.now();
        entities.persist(row);
        if (known != null) {
            files.delete(replacedFileId);
        }
        return row.toStreetFile();
    }

    /** Writes the city's file to disk. An upload that would replace it waits meanwhile. */
    public StreetFile copy(String cityId, Path target) throws IOException {
        StreetFileRow row = Objects.requireNonNull(locked(cityId), "The city has no street file.");
        try (InputStream in = files.open(row.fileId)) {
            Files.copy(in, target);
        }
        return row.toStreetFile();
    }

    private @Nullable StreetFileRow locked(String cityId) {
        return entities.find(StreetFileRow.class, cityId, LockModeType.PESSIMISTIC_WRITE);
    }
}
