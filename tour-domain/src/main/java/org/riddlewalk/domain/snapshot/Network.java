package org.riddlewalk.domain.snapshot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.poi.Poi;

/** One profile's distances, with the published POIs that they cover. */
public record Network(Walks walks, List<Site> sites) {
    /** A POI that was added or moved after the distances were measured is left out. */
    static Network of(Walks walks, List<Poi> pois) {
        Map<Place, Integer> numbers = new HashMap<>();
        List<Place> places = walks.places();
        for (int place = 0; place < places.size(); place++) {
            numbers.put(places.get(place), place);
        }
        List<Site> sites = new ArrayList<>();
        for (Poi poi : pois) {
            Integer place = numbers.get(Place.of(poi));
            if (place != null) {
                sites.add(new Site(poi, place, OpeningHours.of(poi.openingHours())));
            }
        }
        return new Network(walks, List.copyOf(sites));
    }
}
