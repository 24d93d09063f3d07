package org.riddlewalk.admin.exchange.plan;

import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;

/**
 * What importing a file would do. The POIs are as they would be stored, in the file's order.
 *
 * @param city with the languages that the file adds
 * @param rejected the number of POIs of which no row can go in
 */
public record ImportPlan(
        City city,
        List<Category> newCategories,
        List<Poi> created,
        List<Poi> updated,
        List<Poi> unchanged,
        int rejected,
        List<Problem> problems) {
    /** The same plan, but with every stored POI left as it is. */
    public ImportPlan withoutUpdates() {
        return new ImportPlan(
                city,
                newCategories,
                created,
                List.of(),
                Stream.concat(updated.stream(), unchanged.stream()).toList(),
                rejected,
                problems);
    }
}
