package org.riddlewalk.domain.matrix;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.matrix.MatrixVersion.State;
import org.riddlewalk.domain.store.JsonColumn;

/** The stored matrix versions, of which one per city is active. */
@ApplicationScoped
@Transactional
public class MatrixVersions {
    private static final int KEPT_EARLIER = 5;
    /** Counted apart, so that a day of edits does not push out what an operator may want back. */
    private static final int KEPT_AUTOMATIC = 2;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    StoredFiles files;

    /** The newest first. */
    public List<MatrixVersion> of(String cityId) {
        return rows(cityId).stream().map(MatrixVersionRow::toVersion).toList();
    }

    public Optional<MatrixVersion> active(String cityId) {
        return of(cityId).stream()
                .filter(version -> version.state() == State.ACTIVE)
                .findFirst();
    }

    /** Stores a version as held, and returns the id that it gets. It owns its files from now on. */
    public long add(String cityId, MatrixVersion version) {
        MatrixVersionRow row = new MatrixVersionRow();
        row.cityId = cityId;
        row.state = State.HELD.name();
        row.source = version.source().name();
        row.origin = version.origin();
        row.area = version.area() == null ? null : JsonColumn.write(version.area());
        row.places = version.places();
        row.automatic = version.automatic();
        row.madeAt = version.madeAt();
        row.parts = JsonColumn.write(version.parts());
        entities.persist(row);
        return row.id;
    }

    /** Switches tours to the version, and prunes old ones. */
    public void activate(String cityId, long id) {
        cities.beginChange(cityId);
        List<MatrixVersionRow> rows = rows(cityId);
        MatrixVersionRow chosen = rows.stream()
                .filter(row -> row.id == id)
                .findFirst()
                .orElseThrow(() ->
                        new NotFoundException("There is no matrix version %s; it may have been pruned.".formatted(id)));
        // The one that tours are leaving stays, since a node may just be loading it.
        List<MatrixVersionRow> earlier = rows.stream()
                .filter(row -> row.id != id && row.state.equals(State.EARLIER.name()))
                .toList();
        rows.stream()
                .filter(row -> row.state.equals(State.ACTIVE.name()))
                .forEach(row -> row.state = State.EARLIER.name());
        chosen.state = State.ACTIVE.name();
        Stream.concat(
                        earlier.stream().filter(row -> row.automatic).skip(KEPT_AUTOMATIC - 1),
                        earlier.stream().filter(row -> !row.automatic).skip(KEPT_EARLIER - 1))
                .forEach(this::delete);
    }

    public void discardHeld(String cityId, long id) {
        rows(cityId).stream()
                .filter(row -> row.id == id && row.state.equals(State.HELD.name()))
                .forEach(this::delete);
    }

    private void delete(MatrixVersionRow row) {
        entities.remove(row);
        Set<Long> inUse =
                of(row.cityId).stream().flatMap(MatrixVersion::fileIds).collect(Collectors.toSet());
        row.toVersion().fileIds().filter(file -> !inUse.contains(file)).forEach(files::delete);
    }

    private List<MatrixVersionRow> rows(String cityId) {
        return entities.createQuery(
                        "from MatrixVersionRow where cityId = :city order by id desc", MatrixVersionRow.class)
                .setParameter("city", cityId)
                .getResultList();
    }
}
