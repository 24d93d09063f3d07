package org.riddlewalk.admin.console.quality;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** A made-up town, laid out in metres. */
final class Town {
    static final Position ORIGIN = new Position(48, 16);
    static final City CITY = City.named("town", "Town", ZoneId.of("UTC"));
    static final RiddleText QUESTION = new RiddleText("How old?", List.of(), List.of("9"), List.of(), "");
    private static final List<Category> CATEGORIES =
            List.of(Category.next("art", Map.of("en", "Art"), 0), Category.next("food", Map.of(), 1));

    private Town() {}

    static Poi poi(String id, String name, double north, double east) {
        return poi(id, ORIGIN.moved(north, east), "", Map.of("en", new PoiText(name, "")));
    }

    static Poi poi(String id, Position position, String hours, Map<String, PoiText> texts) {
        List<Riddle> riddles = List.of(Riddle.checkIn(id + "-1", "art", Difficulty.EASY));
        return new Poi(
                id, position, null, Prominence.STANDARD, true, hours, Set.of(), new Picture("", ""), texts, riddles);
    }

    static Poi asking(Poi poi) {
        return poi.withRiddles(List.of(
                new Riddle(poi.id() + "-1", "art", Difficulty.EASY, RiddleKind.TEXT, 0, true, Map.of("en", QUESTION))));
    }

    static CitySnapshot snapshot(City city, List<Poi> pois) {
        return new CitySnapshot(city, CATEGORIES, pois, Map.of());
    }

    static CitySnapshot snapshot(List<Poi> pois, Walks walks) {
        return new CitySnapshot(CITY, CATEGORIES, pois, Map.of(Profile.WALK, walks));
    }
}
