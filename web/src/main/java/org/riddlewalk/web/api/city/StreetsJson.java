package org.riddlewalk.web.api.city;

import java.util.List;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.web.api.json.Polyline;

/** A map's background. It is the whole city, so that asking for it tells nothing of where the walker is. */
record StreetsJson(List<String> polylines, List<Position> places, String attribution) {
    static final String OPEN_STREET_MAP = "© OpenStreetMap contributors";

    static StreetsJson of(CitySnapshot city) {
        return new StreetsJson(
                city.network(Profile.WALK)
                        .walks()
                        .streets()
                        .map(Polyline::encode)
                        .toList(),
                city.pois().stream().map(Poi::position).toList(),
                OPEN_STREET_MAP);
    }
}
