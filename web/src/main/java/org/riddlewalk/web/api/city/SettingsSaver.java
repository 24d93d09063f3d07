package org.riddlewalk.web.api.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.web.api.json.Fields;

/** Stores a city's settings and its categories: all of them, or none. */
@ApplicationScoped
@Transactional
class SettingsSaver {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    /** Says whether the city is new. */
    public boolean save(String cityId, Fields fields) {
        boolean created = cities.change(cityId, stored -> CitySettingsJson.read(fields, cityId, stored));
        for (Fields category :
                fields.objects("categories", Fields.namesOf(Category.class)).orElse(List.of())) {
            categories.save(cityId, CitySettingsJson.readCategory(category, categories.of(cityId)));
        }
        return created;
    }
}
