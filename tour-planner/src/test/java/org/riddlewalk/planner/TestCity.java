package org.riddlewalk.planner;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;

/** A small city on a plane, in metres east and north of an origin. */
public final class TestCity {
    private static final Position ORIGIN = new Position(48.2, 16.37);
    public static final City CITY = City.named("testville", "Testville", ZoneId.of("Europe/Vienna"));
    public static final List<String> CATEGORIES = List.of("art", "history", "nature", "food");

    private final List<Poi> pois = new ArrayList<>();

    public static Position at(double east, double north) {
        return ORIGIN.moved(north, east);
    }

    public static TourRequest request(Position start, Position end, double minutes) {
        return new TourRequest(start, minutes, Pace.DEFAULT).end(end).geometry(false);
    }

    public static List<String> ids(Tour tour) {
        return tour.stops().stream().map(stop -> stop.poi().id()).toList();
    }

    public static Poi poi(
            String id,
            Position position,
            Prominence prominence,
            String hours,
            Set<Attribute> attributes,
            List<Riddle> riddles) {
        return new Poi(
                id,
                position,
                null,
                prominence,
                true,
                hours,
                attributes,
                Picture.NONE,
                Map.of("en", new PoiText(id, "")),
                riddles);
    }

    /** Nine by nine places, 150 m apart, named "column-row". The categories alternate, and every third place is indoors. */
    public static TestCity grid() {
        TestCity city = new TestCity();
        for (int i = 0; i < 81; i++) {
            int column = i / 9;
            int row = i % 9;
            String id = column + "-" + row;
            city.add(poi(
                    id,
                    at(150 * column, 150 * row),
                    Prominence.STANDARD,
                    "",
                    (column + row) % 3 == 1 ? Set.of(Attribute.INDOOR) : Set.of(),
                    List.of(Riddle.checkIn(id + "-1", CATEGORIES.get(i % 4), Difficulty.EASY))));
        }
        return city;
    }

    public TestCity add(Poi poi) {
        pois.add(poi);
        return this;
    }

    public TestCity add(String id, double east, double north, String category) {
        return add(id, east, north, category, Prominence.STANDARD);
    }

    public TestCity add(String id, double east, double north, String category, Prominence prominence) {
        return add(poi(
                id,
                at(east, north),
                prominence,
                "",
                Set.of(),
                List.of(Riddle.checkIn(id + "-1", category, Difficulty.EASY))));
    }

    public List<Poi> pois() {
        return pois;
    }

    /** On estimated distances. */
    public CitySnapshot snapshot() {
        return snapshot(Map.of());
    }

    public CitySnapshot snapshot(ToMeters meters) {
        return snapshot(
                Map.of(Profile.WALK, new RuledWalks(pois.stream().map(Place::of).toList(), meters)));
    }

    private CitySnapshot snapshot(Map<Profile, Walks> walks) {
        return new CitySnapshot(
                CITY,
                CATEGORIES.stream().map(id -> Category.next(id, Map.of(), 0)).toList(),
                pois,
                walks);
    }

    public interface ToMeters {
        int between(Position from, Position to);
    }

    /** Distances by any rule that a test likes. Like real streets, it gives up past the limit. */
    private record RuledWalks(List<Place> places, ToMeters rule) implements Walks {
        @Override
        public DistanceSource source() {
            return DistanceSource.STREETS;
        }

        @Override
        public int meters(int from, int to) {
            return metersBetween(places.get(from).position(), places.get(to).position(), UNREACHABLE);
        }

        @Override
        public int[] metersFrom(Position start, int maxMeters) {
            return places.stream()
                    .mapToInt(place -> metersBetween(start, place.position(), maxMeters))
                    .toArray();
        }

        @Override
        public int[] metersTo(Position end, int maxMeters) {
            return places.stream()
                    .mapToInt(place -> metersBetween(place.position(), end, maxMeters))
                    .toArray();
        }

        @Override
        public int metersBetween(Position start, Position end, int maxMeters) {
            int meters = start.equals(end) ? 0 : rule.between(start, end);
            return meters > maxMeters ? UNREACHABLE : meters;
        }
    }
}
