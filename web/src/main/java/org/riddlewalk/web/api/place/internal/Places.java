package org.riddlewalk.web.api.place.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.admin.console.poi.FormSaver;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.web.api.json.Fields;

/** Reads and writes one place. A write holds the city's lock from the check of its preconditions to its commit. */
@ApplicationScoped
@Transactional
class Places {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    @Inject
    FormSaver console;

    record Saved(Poi place, boolean created) {}

    public Poi get(String cityId, String id) {
        City city = cities.get(cityId);
        return pois.find(cityId, id)
                .orElseThrow(() -> new NotFoundException("%s has no place %s; its export lists the ids as poi_id."
                        .formatted(city.name(), Checks.quote(id))));
    }

    public Saved save(String cityId, String id, Fields fields, Preconditions preconditions) {
        cities.lock(cityId);
        Optional<Poi> stored = pois.find(cities.get(cityId).id(), id);
        preconditions.checkWrite(stored);
        List<Category> offered = console.categoriesOf(cityId);
        Poi place = PlaceReader.read(
                fields, id, stored, offered.stream().map(Category::id).toList());
        if (!stored.equals(Optional.of(place))) {
            if (!place.riddles().isEmpty() && categories.of(cityId).isEmpty()) {
                categories.save(cityId, offered.get(0));
            }
            store(cityId, place);
        }
        return new Saved(place, stored.isEmpty());
    }

    /** The place, if the change can be made to it now. */
    public Poi checked(String cityId, String id, PictureChange change, Preconditions preconditions) {
        Poi stored = get(cityId, id);
        preconditions.checkWrite(Optional.of(stored));
        change.check(stored, cities.get(cityId));
        return stored;
    }

    public Poi savePicture(String cityId, String id, PictureChange change, String url, Preconditions preconditions) {
        cities.lock(cityId);
        Poi stored = checked(cityId, id, change, preconditions);
        Poi place = change.applyTo(stored, url, cities.get(cityId));
        if (!place.equals(stored)) {
            store(cityId, place);
        }
        return place;
    }

    public void delete(String cityId, String id, Preconditions preconditions) {
        cities.lock(cityId);
        preconditions.checkWrite(Optional.of(get(cityId, id)));
        pois.delete(cityId, List.of(id));
    }

    private void store(String cityId, Poi place) {
        try {
            pois.save(cityId, List.of(place));
        } catch (InvalidInputException e) {
            throw e.field().equals("riddle_id")
                    ? new InvalidInputException("riddles", String.valueOf(e.getMessage()))
                    : e;
        }
    }
}
