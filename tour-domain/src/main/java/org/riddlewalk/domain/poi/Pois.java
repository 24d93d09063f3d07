package org.riddlewalk.domain.poi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.internal.RightChoices;

/** The stored POIs with their riddles. */
@ApplicationScoped
@Transactional
public class Pois {
    /** The matrix grows with the square of this: 200 MB at the limit. */
    public static final int MAX_PER_CITY = 10_000;

    /** Hibernate checks every row that it holds before each query, and the database tests an "in" list one by one. */
    private static final int BATCH = 200;

    @PersistenceContext
    EntityManager entities;

    @Inject
    Cities cities;

    @Inject
    Categories categories;

    /** Drafts included, ordered by id. */
    public List<Poi> of(String cityId) {
        return allRows(cityId).stream()
                .map(PoiRow::toPoi)
                .sorted(Comparator.comparing(Poi::id))
                .toList();
    }

    public Optional<Poi> find(String cityId, String id) {
        return Optional.ofNullable(rows(cityId, List.of(id)).get(id)).map(PoiRow::toPoi);
    }

    /** Those of {@code ids} that exist, in that order. */
    public List<Poi> find(String cityId, List<String> ids) {
        List<Poi> found = new ArrayList<>();
        inBatches(
                ids,
                batch -> batch.stream()
                        .map(rows(cityId, batch)::get)
                        .filter(Objects::nonNull)
                        .forEach(row -> found.add(row.toPoi())));
        return found;
    }

    /** Creates or replaces each POI, by id: all of them, or none. */
    public void save(String cityId, Collection<Poi> pois) {
        cities.beginChange(cityId);
        checkCategories(cityId, pois);
        checkRiddleIds(cityId, pois);
        Set<String> ids = new HashSet<>(ids(cityId));
        pois.forEach(poi -> ids.add(poi.id()));
        checkCount(ids.size());
        List<String> languages = cities.get(cityId).languages();
        inBatches(List.copyOf(pois), batch -> {
            Map<String, PoiRow> rows = rows(cityId, batch.stream().map(Poi::id).toList());
            for (Poi poi : batch) {
                PoiRow row = rows.get(poi.id());
                if (row == null) {
                    row = new PoiRow();
                    row.cityId = cityId;
                    row.set(poi, languages);
                    entities.persist(row);
                } else {
                    row.update(poi, languages);
                }
            }
        });
    }

    /** Saves the POI only if what is stored under its id is still {@code seen}, and says whether it did. */
    public boolean replace(String cityId, @Nullable Poi seen, Poi poi) {
        cities.beginChange(cityId);
        boolean untouched = find(cityId, poi.id()).equals(Optional.ofNullable(seen));
        if (untouched) {
            checkRightChoices(seen, poi);
            save(cityId, List.of(poi));
        }
        return untouched;
    }

    /** Applies the change to the POIs as they are now, and returns the results. */
    public List<Poi> change(String cityId, List<String> ids, UnaryOperator<Poi> change) {
        cities.beginChange(cityId);
        List<Poi> changed = new ArrayList<>();
        for (Poi stored : find(cityId, ids)) {
            Poi poi = change.apply(stored);
            checkRightChoices(stored, poi);
            changed.add(poi);
        }
        save(cityId, changed);
        return changed;
    }

    /** Returns how many of them there were. They stay in the history. */
    public int delete(String cityId, List<String> ids) {
        cities.beginChange(cityId);
        int before = ids(cityId).size();
        inBatches(ids, batch -> rows(cityId, batch).values().forEach(entities::remove));
        return before - ids(cityId).size();
    }

    /** Refuses a number of POIs that a city cannot have. */
    public static void checkCount(long total) {
        if (total > MAX_PER_CITY) {
            throw new InvalidInputException(
                    "pois",
                    "That would make %s POIs, and a city can have %s; delete some, or split the city."
                            .formatted(total, MAX_PER_CITY));
        }
    }

    /** Lets go of all rows after each batch. */
    <T> void inBatches(List<T> all, Consumer<List<T>> work) {
        for (int from = 0; from < all.size(); from += BATCH) {
            work.accept(all.subList(from, Math.min(all.size(), from + BATCH)));
            entities.flush();
            entities.clear();
        }
    }

    private List<String> ids(String cityId) {
        return entities.createQuery("select code from PoiRow where cityId = :city", String.class)
                .setParameter("city", cityId)
                .getResultList();
    }

    /** Detached, so for reading only. */
    List<PoiRow> allRows(String cityId) {
        List<PoiRow> rows = entities.createQuery(
                        "from PoiRow p left join fetch p.riddles where p.cityId = :city", PoiRow.class)
                .setParameter("city", cityId)
                .getResultList();
        rows.forEach(entities::detach);
        return rows;
    }

    Map<String, PoiRow> rows(String cityId, List<String> ids) {
        return entities
                .createQuery(
                        "from PoiRow p left join fetch p.riddles where p.cityId = :city and p.code in :ids",
                        PoiRow.class)
                .setParameter("city", cityId)
                .setParameter("ids", ids)
                .getResultList()
                .stream()
                .collect(Collectors.toMap(row -> row.code, row -> row));
    }

    /** Not part of {@link #save}, which also puts back earlier versions as they were. */
    private static void checkRightChoices(@Nullable Poi stored, Poi poi) {
        for (Riddle riddle : poi.riddles()) {
            RightChoices.checkCertain(
                    stored == null ? null : stored.riddle(riddle.id()).orElse(null), riddle);
        }
    }

    private void checkCategories(String cityId, Collection<Poi> pois) {
        List<String> known = categories.of(cityId).stream().map(Category::id).toList();
        for (Poi poi : pois) {
            for (Riddle riddle : poi.riddles()) {
                if (!known.contains(riddle.category())) {
                    throw Checks.unknown("category", riddle.category(), known);
                }
            }
        }
    }

    private void checkRiddleIds(String cityId, Collection<Poi> pois) {
        Map<String, String> owners = new HashMap<>();
        entities.createQuery("select code, poi.code from RiddleRow where cityId = :city", Object[].class)
                .setParameter("city", cityId)
                .getResultList()
                .forEach(row -> owners.put((String) row[0], (String) row[1]));
        for (Poi poi : pois) {
            for (Riddle riddle : poi.riddles()) {
                String owner = owners.putIfAbsent(riddle.id(), poi.id());
                if (owner != null && !owner.equals(poi.id())) {
                    throw new InvalidInputException(
                            "riddle_id",
                            "The riddle id %s belongs to the POI %s; give this riddle another."
                                    .formatted(Checks.quote(riddle.id()), Checks.quote(owner)));
                }
            }
        }
    }
}
