package org.riddlewalk.admin.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.internal.Imported;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.poi.internal.Listings;

/** Imports POI files into a stored city. */
@ApplicationScoped
@Transactional
public class PoiImporter {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    @Inject
    Listings listings;

    public Catalogue catalogue(String cityId) {
        return new Catalogue(
                cities.get(cityId), categories.of(cityId), pois.of(cityId), list -> listings.of(cityId, list));
    }

    /** What {@link #apply} would do now. */
    public ImportPlan preview(String cityId, byte[] file, ImportOptions options) {
        return PoiFiles.plan(file, catalogue(cityId), options);
    }

    /** Stores the file's good rows in one transaction. */
    public ImportPlan apply(String cityId, byte[] file, ImportOptions options) {
        return apply(cityId, stored -> PoiFiles.plan(file, stored, options));
    }

    /** Stores the plan that {@code planner} makes for what the city holds. */
    public ImportPlan apply(String cityId, Function<Catalogue, ImportPlan> planner) {
        return store(cityId, planner).plan();
    }

    /** As {@link #apply(String, Function)}, and tells how to undo it. */
    public Imported store(String cityId, Function<Catalogue, ImportPlan> planner) {
        // The lock comes before the plan, so that two imports at once cannot both create the same place.
        cities.beginChange(cityId);
        ImportPlan plan = planner.apply(catalogue(cityId));
        if (!plan.city().equals(cities.get(cityId))) {
            cities.save(plan.city());
        }
        plan.newCategories().forEach(category -> categories.save(cityId, category));
        List<Poi> changed =
                Stream.concat(plan.created().stream(), plan.updated().stream()).toList();
        pois.save(cityId, changed);
        if (changed.isEmpty() && plan.listed().isEmpty()) {
            return new Imported(plan, null);
        }
        long revision = listings.note(cityId, plan.list(), plan.listed());
        return new Imported(plan, changed.isEmpty() ? null : revision);
    }
}
