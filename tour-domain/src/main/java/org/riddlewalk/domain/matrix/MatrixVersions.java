package org.riddlewalk.domain.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.file.StoredFiles;

/** The stored matrices, of which one per city and profile is active. */
@ApplicationScoped
@Transactional
public class MatrixVersions {
    /** The active one, and the one before it, which a snapshot may just be loading. */
    private static final int KEPT = 2;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    StoredFiles files;

    public Optional<MatrixVersion> active(String cityId, Profile profile) {
        return newestFirst(cityId, profile).stream()
                .filter(row -> row.active)
                .findFirst()
                .map(MatrixVersionRow::toVersion);
    }

    /** Stores the matrix and switches tours to it and its graph. The graph's file is deleted with its last version. */
    public void activate(String cityId, Profile profile, DistanceMatrix matrix, long graphFileId, long streetFileId) {
        MatrixVersionRow version = new MatrixVersionRow();
        version.cityId = cityId;
        version.profile = profile.name();
        version.matrixFileId = files.save(matrix::writeTo);
        version.graphFileId = graphFileId;
        version.streetFileId = streetFileId;
        version.madeAt = Instant.now();
        version.active = true;

        // Only now, so that editors do not wait while a large matrix is written.
        cities.beginChange(cityId);
        List<MatrixVersionRow> earlier = newestFirst(cityId, profile);
        earlier.forEach(row -> row.active = false);
        entities.persist(version);
        earlier.stream().skip(KEPT - 1).forEach(this::delete);
    }

    private void delete(MatrixVersionRow row) {
        entities.remove(row);
        files.delete(row.matrixFileId);
        long users = entities.createQuery("select count(*) from MatrixVersionRow where graphFileId = :file", Long.class)
                .setParameter("file", row.graphFileId)
                .getSingleResult();
        if (users == 0) {
            files.delete(row.graphFileId);
        }
    }

    private List<MatrixVersionRow> newestFirst(String cityId, Profile profile) {
        return entities.createQuery(
                        "from MatrixVersionRow where cityId = :city and profile = :profile order by id desc",
                        MatrixVersionRow.class)
                .setParameter("city", cityId)
                .setParameter("profile", profile.name())
                .getResultList();
    }
}
