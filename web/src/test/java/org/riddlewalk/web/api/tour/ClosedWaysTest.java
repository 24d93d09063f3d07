package org.riddlewalk.web.api.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;
import org.riddlewalk.planner.tour.internal.PossibleClosure;

/** The planner on imported streets: a way of 200 m through a gate, a way round of 600 m, and a park behind a second gate. */
class ClosedWaysTest {
    private static final Position WEST = at(0, 0);
    private static final Position EAST = at(0, 200);
    private static final Position IN_PARK = at(-200, 0);
    private static final String NIGHT = "<tag k='barrier' v='gate'/><tag k='opening_hours' v='06:00-20:00'/>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "opening_hours|06:00-20:00|2027-05-05T12:00|200",
                "opening_hours|06:00-20:00|2027-05-05T23:00|600",
                "opening_hours|06:00-20:00|2027-05-05T19:59|600",
                "opening_hours|06:00-20:00|2027-05-05T05:50|600",
                "opening_hours|sunrise-sunset|2027-01-05T19:00|600",
                "seasonal|summer|2027-01-13T12:00|600",
                "seasonal|summer|2027-07-13T12:00|200",
                "foot:conditional|no @ (22:00-06:00)|2027-05-05T01:00|600",
                "foot:conditional|no @ (22:00-06:00)|2027-05-05T12:00|200",
                "access:conditional|no @ (2098-03-01 - 2098-06-30)|2098-05-05T12:00|600",
                "access:conditional|no @ (2098-03-01 - 2098-06-30)|2098-07-05T12:00|200"
            })
    void aLegGoesRoundWhatIsClosedWhenItGetsThere(String key, String value, String time, int meters)
            throws IOException {
        CitySnapshot city = city("<tag k='barrier' v='gate'/><tag k='%s' v='%s'/>".formatted(key, value), List.of());

        Tour tour = Planning.plan(city, toEast(city).startTime(instant(time)));

        assertThat(tour.legs().get(0).meters()).isEqualTo(meters);
        assertThat(tour.warnings()).extracting(Warning::code).doesNotContain("may-be-closed");
    }

    @Test
    void withoutAStartTimeTheLegSaysWhatMayBeClosed() throws IOException {
        CitySnapshot city = city(NIGHT, List.of());

        Tour tour = Planning.plan(city, toEast(city));

        assertThat(tour.legs().get(0).closures())
                .containsExactly(new PossibleClosure(WayKind.GATE, "", "open 06:00-20:00", 100));
        assertThat(tour.warnings()).extracting(Warning::code).contains("may-be-closed");
    }

    @ParameterizedTest
    @CsvSource({"12:00, true", "19:00, true", "19:55, false", "23:00, false"})
    void aParkKeepsItsPlacesForAsLongAsOneGetsOutAgain(String time, boolean visited) throws IOException {
        CitySnapshot city = city("", List.of());

        TourRequest request = request(city, WEST, WEST, 90)
                .startTime(instant("2027-05-05T" + time))
                .exclude(List.of("east", "corner"));

        if (visited) {
            assertThat(Planning.plan(city, request).walkingMeters()).isEqualTo(400);
        } else {
            assertThatThrownBy(() -> Planning.plan(city, request)).hasMessageContaining("closed then");
        }
    }

    @Test
    void aWalkerGetsOutOfAParkThatIsAboutToBeLocked() throws IOException {
        CitySnapshot city = city("", List.of());

        Tour tour = Planning.plan(city, request(city, at(-150, 0), EAST, 120).startTime(instant("2027-05-05T19:55")));

        assertThat(tour.stops())
                .extracting(stop -> stop.poi().id())
                .isNotEmpty()
                .doesNotContain("park");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOperatorsClosureHoldsForItsPeriod(boolean area) throws IOException {
        List<Position> points = area ? List.of(at(-9, 110), at(9, 110), at(0, 130)) : List.of(at(3, 110), at(-2, 160));
        CitySnapshot city = city(
                "",
                List.of(new Closure(
                        1, "Market", area, points, instant("2027-05-05T08:00"), instant("2027-05-05T14:00"))));

        for (String time : List.of("10:00", "15:00")) {
            TourRequest request = request(city, WEST, at(200, 200), 30)
                    .startTime(instant("2027-05-05T" + time))
                    .exclude(List.of("park", "east"));
            assertThat(Planning.plan(city, request).legs().get(0).meters()).isEqualTo(time.equals("10:00") ? 550 : 250);
        }
    }

    private static TourRequest toEast(CitySnapshot city) {
        return request(city, WEST, EAST, 30).exclude(List.of("park", "corner"));
    }

    private static TourRequest request(CitySnapshot city, Position start, Position end, int minutes) {
        return new TourRequest(start, minutes, city.city().pace()).end(end).seed(1);
    }

    private CitySnapshot city(String gateTags, List<Closure> closures) throws IOException {
        List<Position> points = List.of(WEST, at(0, 100), EAST, at(200, 200), at(200, 0), at(-100, 0), IN_PARK);
        StringBuilder osm = new StringBuilder("<osm>");
        for (int id = 1; id <= points.size(); id++) {
            Position point = points.get(id - 1);
            osm.append("<node id='%s' lat='%s' lon='%s'>%s</node>"
                    .formatted(id, point.lat(), point.lon(), id == 2 ? gateTags : id == 6 ? NIGHT : ""));
        }
        for (String way : List.of("123", "3451", "167")) {
            osm.append("<way id='%s'>%s<tag k='highway' v='footway'/></way>"
                    .formatted(way, way.replaceAll("\\d", "<nd ref='$0'/>")));
        }
        List<Poi> pois = List.of(poi("east", EAST), poi("corner", at(50, 200)), poi("park", IN_PARK));
        StreetWalks walks = (StreetWalks) OsmStreets.walks(
                Files.writeString(folder.resolve("town.osm"), osm + "</osm>"),
                pois.stream().map(Place::of).toList());
        return new CitySnapshot(
                City.named("town", "Town", ZoneOffset.UTC),
                List.of(Category.next("art", Map.of(), 0)),
                pois,
                Map.of(Profile.WALK, walks.with(closures)));
    }

    private static Poi poi(String id, Position position) {
        return new Poi(
                id,
                position,
                null,
                Prominence.STANDARD,
                true,
                "",
                Set.of(),
                Picture.NONE,
                Map.of("en", new PoiText(id, "")),
                List.of(Riddle.checkIn(id + "-1", "art", Difficulty.EASY)));
    }

    private static Instant instant(String time) {
        return LocalDateTime.parse(time).toInstant(ZoneOffset.UTC);
    }

    private static Position at(double north, double east) {
        return new Position(48, 16).moved(north, east);
    }
}
