package org.riddlewalk.admin.exchange.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;

/**
 * What importing a file would do. The POIs are as they would be stored, in the file's order.
 *
 * @param city with the languages that the file adds
 * @param rejected the number of POIs of which no row can go in
 * @param list tells the file's list from others
 * @param listed the POIs of which the list says something new, as it alone would have them
 */
public record ImportPlan(
        City city,
        List<Category> newCategories,
        List<Poi> created,
        List<Poi> updated,
        List<Poi> unchanged,
        int rejected,
        List<Problem> problems,
        String list,
        List<Poi> listed) {

    public ImportPlan(
            City city,
            List<Category> newCategories,
            List<Poi> created,
            List<Poi> updated,
            List<Poi> unchanged,
            int rejected,
            List<Problem> problems) {
        this(city, newCategories, created, updated, unchanged, rejected, problems, "", List.of());
    }

    /** The same plan, but with every stored POI left as it is. */
    public ImportPlan withoutUpdates() {
        Set<String> createdIds = created.stream().map(Poi::id).collect(Collectors.toSet());
        return new ImportPlan(
                city,
                newCategories,
                created,
                List.of(),
                Stream.concat(updated.stream(), unchanged.stream()).toList(),
                rejected,
                problems,
                list,
                listed.stream().filter(poi -> createdIds.contains(poi.id())).toList());
    }
}
