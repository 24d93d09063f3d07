package org.riddlewalk.admin.exchange.plan;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Listed;

/**
 * What a city holds before an import, drafts included.
 *
 * @param listed for the import's own use: given a list, what lists have said of each POI, by its id
 */
public record Catalogue(
        City city, List<Category> categories, List<Poi> pois, Function<String, Map<String, Listed>> listed) {

    /** With no memory of earlier lists, so every file has the last word. */
    public Catalogue(City city, List<Category> categories, List<Poi> pois) {
        this(city, categories, pois, list -> Map.of());
    }

    public static Catalogue empty(City city) {
        return new Catalogue(city, List.of(), List.of());
    }
}
