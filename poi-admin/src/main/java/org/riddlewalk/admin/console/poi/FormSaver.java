package org.riddlewalk.admin.console.poi;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.Pois;

/** Stores a form, with the id and the category that a new place may still need. */
@ApplicationScoped
@Transactional
public class FormSaver {
    /** Offered in a city that has no category yet. */
    private static final Category FIRST = Category.next("sights", Map.of("en", "Sights"), 0);

    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    @Inject
    PoiHistory history;

    public List<Category> categoriesOf(String cityId) {
        List<Category> known = categories.of(cityId);
        return known.isEmpty() ? List.of(FIRST) : known;
    }

    /** Nothing if the stored POI is no longer {@code seen}. An empty id is made from the name. */
    public Optional<Poi> save(City city, String id, @Nullable Poi seen, PoiForm form) {
        cities.beginChange(city.id());
        Poi poi = form.toPoi(id.isEmpty() ? freeId(city, form.toPoi("new", null)) : id, seen);
        if (!poi.riddles().isEmpty() && categories.of(city.id()).isEmpty()) {
            categories.save(city.id(), FIRST);
        }
        return pois.replace(city.id(), seen, poi) ? Optional.of(poi) : Optional.empty();
    }

    /** Not that of a deleted place either, which must remain restorable. */
    private String freeId(City city, Poi poi) {
        String slug = Spelling.slug(poi.name(city.languages()));
        String stem = slug.isEmpty() || slug.length() > 90 ? "place" : slug;
        String id = stem;
        for (int number = 2; !history.changeSets(city.id(), id, 0, 1).isEmpty(); number++) {
            id = stem + "-" + number;
        }
        return id;
    }
}
