package org.riddlewalk.admin.proposal.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.OsmTexts;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;

/** Makes a draft place of a sight, with its prominence and shelter guessed from the tags. */
final class PlaceGuess {
    /** Three signs of fame, such as an encyclopedia's article, many translations and a grand building. */
    private static final int MAIN_SIGNS = 3;

    private final List<String> languages;

    /** In a bilingual city everything has several names, so only more than the usual number tells of fame. */
    private final int usualNames;

    PlaceGuess(List<MapSight> sights, List<String> languages) {
        this.languages = languages;
        usualNames = sights.stream()
                .mapToInt(sight -> sight.names().size())
                .sorted()
                .skip((sights.size() - 1) / 2)
                .findFirst()
                .orElse(1);
    }

    /** It has a check-in, so that it can be in tours before it has a question. */
    Poi place(MapSight sight, String category) {
        String id = idOf(sight);
        Map<String, PoiText> texts = new HashMap<>();
        for (String language : languages) {
            texts.put(
                    language,
                    new PoiText(
                            OsmTexts.nameIn(language, sight.tags(), languages)
                                    .orElse("")
                                    .replaceAll("(?<=\\S);(?=\\S)", " / ")
                                    .strip(),
                            OsmTexts.descriptionIn(language, sight.tags(), languages)
                                    .orElse("")
                                    .strip()));
        }
        return new Poi(
                id,
                new Position(
                        rounded(sight.position().lat()),
                        rounded(sight.position().lon())),
                null,
                prominence(sight),
                false,
                sight.tag("opening_hours"),
                shelter(sight),
                Picture.NONE,
                texts,
                List.of(Riddle.checkIn(id + "-1", category, Difficulty.EASY)));
    }

    /** As an import of the same file would have it. */
    static String idOf(MapSight sight) {
        return "osm-" + sight.id();
    }

    private static double rounded(double degrees) {
        return Double.parseDouble(Shape.rounded(degrees));
    }

    private Prominence prominence(MapSight sight) {
        boolean grand = sight.is("historic", "castle", "palace")
                || sight.is("building", "cathedral", "palace", "castle")
                || (sight.isArea()
                        && (sight.is("amenity", "townhall")
                                || sight.is("tourism", "zoo")
                                || (sight.is("tourism", "museum") && sight.has("building"))));
        long signs = Stream.of(
                        sight.has("wikipedia") || sight.has("wikidata"),
                        sight.names().size() >= usualNames + 2,
                        sight.names().size() >= usualNames + 4,
                        sight.is("tourism", "attraction"),
                        sight.is("heritage", "1", "2"),
                        grand,
                        grand && sight.has("building") && sight.has("wikipedia"))
                .filter(sign -> sign)
                .count();
        if (signs >= MAIN_SIGNS) {
            return Prominence.MAIN;
        }
        boolean small = sight.is("tourism", "artwork", "gallery")
                || sight.is("historic", "memorial", "wayside_cross", "wayside_shrine")
                || sight.is("leisure", "garden");
        return small && signs == 0 ? Prominence.HIDDEN : Prominence.STANDARD;
    }

    /** Neither where the tags leave it open, as for a palace. */
    private static Set<Attribute> shelter(MapSight sight) {
        if (sight.is("indoor", "yes", "room")
                || sight.is("location", "indoor", "underground")
                || sight.tag("level").startsWith("-")) {
            return Set.of(Attribute.INDOOR);
        }
        if (sight.has("ruins") || sight.is("theatre:type", "open_air", "amphi") || sight.is("museum", "open_air")) {
            return Set.of(Attribute.OUTDOOR);
        }
        if (sight.is("tourism", "museum", "gallery", "aquarium")
                || sight.is("amenity", "place_of_worship", "arts_centre", "concert_hall", "planetarium")
                || sight.is("building", "church", "cathedral", "chapel", "mosque", "synagogue")
                || (sight.is("amenity", "theatre", "marketplace") && (sight.has("building") || !sight.isArea()))) {
            return Set.of(Attribute.INDOOR);
        }
        boolean outside = sight.has("leisure")
                || sight.has("highway")
                || sight.is("tourism", "artwork", "viewpoint", "zoo")
                || sight.is("amenity", "fountain", "marketplace")
                || sight.is(
                        "historic",
                        "memorial",
                        "monument",
                        "ruins",
                        "archaeological_site",
                        "citywalls",
                        "city_gate",
                        "wayside_cross",
                        "wayside_shrine",
                        "tomb");
        return outside ? Set.of(Attribute.OUTDOOR) : Set.of();
    }
}
