package org.riddlewalk.domain.removal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;

/** Deletes a city with all that belongs to it, its history too, so that its id can be used afresh. */
@ApplicationScoped
@Transactional
public class CityRemoval {
    private static final Logger LOG = Logger.getLogger(CityRemoval.class.getName());

    /** Each before those that it refers to. */
    private static final List<String> TABLES = List.of(
            "distance_job",
            "remote_block",
            "closure",
            "matrix_version",
            "distance_settings",
            "street_file",
            "riddle_history",
            "poi_history",
            "category_history",
            "riddle",
            "poi",
            "category");

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    MatrixVersions versions;

    @Inject
    StreetFiles streetFiles;

    @Inject
    StoredFiles files;

    /** A job under way finds its row gone, and stops. */
    public void delete(String cityId, String user) {
        cities.beginChange(cityId);
        List<Long> fileIds = Stream.concat(
                        versions.of(cityId).stream().flatMap(MatrixVersion::fileIds),
                        streetFiles.of(cityId).map(StreetFile::id).stream())
                .distinct()
                .toList();
        TABLES.forEach(table -> deleteRows(table, "city_id", cityId));
        deleteRows("city_history", "id", cityId);
        deleteRows("city", "id", cityId);
        fileIds.forEach(files::delete);
        // No history is left to tell.
        LOG.info(() -> "%s deleted the city %s.".formatted(user, cityId));
    }

    private void deleteRows(String table, String column, String cityId) {
        entities.createNativeQuery("delete from %s where %s = ?".formatted(table, column))
                .setParameter(1, cityId)
                .executeUpdate();
    }
}
