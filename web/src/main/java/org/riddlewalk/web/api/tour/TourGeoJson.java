package org.riddlewalk.web.api.tour;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;
import org.riddlewalk.web.api.json.Json;

/** A tour as a feature collection in walking order: the start, then each leg with the point that it leads to. */
record TourGeoJson(
        String type,
        String attribution,
        String city,
        Strategy strategy,
        long seed,
        DistanceSource distanceSource,
        @Nullable String startTime,
        TourJson.SummaryJson summary,
        List<Warning> warnings,
        List<Feature> features) {
    static final String MEDIA_TYPE = "application/geo+json";

    record Feature(String type, Geometry geometry, Map<String, Object> properties) {}

    record Geometry(String type, List<?> coordinates) {}

    static TourGeoJson of(TourJson json, TourRequest request, Tour tour) {
        List<Feature> features = new ArrayList<>();
        features.add(new Feature("Feature", point(request.start()), Map.of("role", "start")));
        for (int i = 0; i < tour.legs().size(); i++) {
            Geometry line = new Geometry(
                    "LineString",
                    tour.legs().get(i).path().stream().map(TourGeoJson::lonLat).toList());
            TourJson.LegJson leg = json.legs().get(i);
            features.add(numbered(
                    "leg",
                    i,
                    line,
                    new TourJson.LegJson(
                            leg.meters(), leg.minutes(), null, leg.mayBeClosed(), leg.passes(), leg.steps())));
            if (i < tour.stops().size()) {
                Geometry place = point(tour.stops().get(i).poi().position());
                features.add(numbered("stop", i, place, json.stops().get(i)));
            }
        }
        features.add(new Feature("Feature", point(request.end()), Map.of("role", "end")));
        return new TourGeoJson(
                "FeatureCollection",
                TourFormat.ATTRIBUTION,
                json.city(),
                json.strategy(),
                json.seed(),
                json.distanceSource(),
                json.startTime(),
                json.summary(),
                json.warnings(),
                features);
    }

    private static Feature numbered(String role, int index, Geometry geometry, Record details) {
        Map<String, Object> properties = new LinkedHashMap<>();
        properties.put("role", role);
        properties.put("number", index + 1);
        Json.MAPPER.valueToTree(details).forEachEntry(properties::put);
        return new Feature("Feature", geometry, properties);
    }

    private static Geometry point(Position position) {
        return new Geometry("Point", lonLat(position));
    }

    /** Seven decimals are a centimetre. */
    private static List<Double> lonLat(Position position) {
        return List.of(Math.round(position.lon() * 1e7) / 1e7, Math.round(position.lat() * 1e7) / 1e7);
    }
}
