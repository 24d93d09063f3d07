package org.riddlewalk.admin.exchange.plan;

import java.util.List;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;

/** What a city holds before an import, drafts included. */
public record Catalogue(City city, List<Category> categories, List<Poi> pois) {
    public static Catalogue empty(City city) {
        return new Catalogue(city, List.of(), List.of());
    }
}
