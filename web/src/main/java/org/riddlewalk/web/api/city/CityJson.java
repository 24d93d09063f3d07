package org.riddlewalk.web.api.city;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.web.api.json.PaceJson;

/** A city as apps see it. Counts are of published riddles. */
record CityJson(
        String id,
        String name,
        @Nullable String notice,
        @Nullable Bounds bounds,
        String timeZone,
        List<String> languages,
        List<CategoryJson> categories,
        int poiCount,
        Set<Profile> profiles,
        DistanceSource distanceSource,
        double walkingSpeedMps,
        Map<String, Double> visitMinutes,
        double legMeters,
        boolean countOutcomes,
        @Nullable ExampleJson example) {
    record CategoryJson(String id, Map<String, String> labels, String colour, long count) {}

    static CityJson of(CitySnapshot snapshot) {
        City city = snapshot.city();
        Map<String, Long> counts = snapshot.pois().stream()
                .flatMap(poi -> poi.riddles().stream())
                .collect(Collectors.groupingBy(Riddle::category, Collectors.counting()));
        List<CategoryJson> categories = snapshot.categories().stream()
                .map(category -> new CategoryJson(
                        category.id(), category.labels(), category.colour(), counts.getOrDefault(category.id(), 0L)))
                .toList();
        return new CityJson(
                city.id(),
                city.name(),
                city.notice().isEmpty() ? null : city.notice(),
                snapshot.bounds().orElse(null),
                city.timeZone().getId(),
                city.languages(),
                categories,
                snapshot.pois().size(),
                snapshot.profiles(),
                snapshot.distanceSource(),
                city.pace().walkingSpeedMps(),
                PaceJson.visitMinutes(city.pace()),
                city.pace().legMeters(),
                city.countOutcomes(),
                ExampleJson.of(snapshot).orElse(null));
    }
}
