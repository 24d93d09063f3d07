package org.riddlewalk.admin.exchange;

import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.Problem;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.internal.Listed;

/** A city in memory that files are imported into, one after another. */
final class Imports {
    private final Map<String, Listed> listed = new HashMap<>();
    private Catalogue catalogue;

    Imports(String timeZone) {
        catalogue = Catalogue.empty(City.named("town", "Town", ZoneId.of(timeZone)));
    }

    Imports() {
        this("Europe/Vienna");
    }

    ImportPlan add(String csv) {
        return add(csv.getBytes(StandardCharsets.UTF_8), new ImportOptions(false));
    }

    ImportPlan add(byte[] file, ImportOptions options) {
        ImportPlan plan = PoiFiles.plan(file, catalogue, options);
        plan.created().forEach(poi -> listed.put(poi.id(), new Listed(poi, false)));
        plan.listed().forEach(poi -> listed.put(poi.id(), new Listed(poi, true)));
        Map<String, Poi> pois = new TreeMap<>();
        Stream.of(catalogue.pois(), plan.created(), plan.updated())
                .flatMap(List::stream)
                .forEach(poi -> pois.put(poi.id(), poi));
        catalogue = new Catalogue(
                plan.city(),
                Stream.concat(catalogue.categories().stream(), plan.newCategories().stream())
                        .toList(),
                List.copyOf(pois.values()),
                list -> listed);
        return plan;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    List<Poi> pois() {
        return catalogue.pois();
    }

    Poi poi(String id) {
        return pois().stream().filter(poi -> poi.id().equals(id)).findFirst().orElseThrow();
    }

    /** Each as "row: message". */
    static List<String> errors(ImportPlan plan) {
        return plan.problems().stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .map(problem -> problem.row() + ": " + problem.message())
                .toList();
    }
}
