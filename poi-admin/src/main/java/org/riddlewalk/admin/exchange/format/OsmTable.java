package org.riddlewalk.admin.exchange.format;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.riddlewalk.admin.exchange.internal.OsmCategories;
import org.riddlewalk.admin.exchange.internal.OsmTexts;
import org.riddlewalk.admin.exchange.internal.Shape;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.table.Records;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.distance.osm.OsmPlace;
import org.riddlewalk.distance.osm.OsmPlaces;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/** Turns the places of an OpenStreetMap file into rows, with names in a city's languages. */
public final class OsmTable {
    private static final Set<String> STREETS = Set.of("residential", "primary", "secondary", "tertiary", "service");
    private static final double SAME_SIGHT_METERS = 30;

    private final List<String> languages;
    private boolean hasStreets;

    private OsmTable(List<String> languages) {
        this.languages = languages;
    }

    /** The named sights, each once. */
    public static Table sights(InputStream osm, List<String> languages) {
        OsmTable reader = new OsmTable(languages);
        return reader.table(reader.sightsAmong(OsmPlaces.read(osm, OsmCategories::isSight)), List.of());
    }

    /** Every place of a file that someone has selected; of a whole map, only the sights. */
    static Table read(InputStream osm, List<String> languages) {
        OsmTable reader = new OsmTable(languages);
        return reader.selection(OsmPlaces.read(osm, reader::isPlace));
    }

    /** As {@link #read}, of elements that came in another format. */
    static Table of(List<OsmPlace> elements, List<String> languages) {
        OsmTable reader = new OsmTable(languages);
        return reader.selection(elements.stream()
                .filter(element -> reader.isPlace(element.tags()))
                .toList());
    }

    private Table selection(List<OsmPlace> places) {
        if (!hasStreets) {
            return table(places, List.of());
        }
        String note = "The file is a whole map with its streets, so only its named sights are taken.";
        return table(sightsAmong(places), List.of(note));
    }

    private boolean isPlace(Map<String, String> tags) {
        // A square may be a street and a sight at once, so only plain streets tell of a whole map.
        boolean categorised = OsmCategories.of(tags).isPresent();
        hasStreets |= !categorised && STREETS.contains(tags.getOrDefault("highway", ""));
        return categorised || (!hasStreets && OsmTexts.name(tags, languages).isPresent());
    }

    /** Mappers often draw a sight twice, as a building and as a point in it. */
    private List<OsmPlace> sightsAmong(List<OsmPlace> places) {
        Map<String, List<Position>> taken = new HashMap<>();
        List<OsmPlace> sights = new ArrayList<>();
        for (OsmPlace place : places) {
            Position centre = place.centre();
            Optional<String> name = OsmTexts.name(place.tags(), languages);
            if (centre != null && name.isPresent() && OsmCategories.isSight(place.tags())) {
                List<Position> namesakes = taken.computeIfAbsent(name.get(), key -> new ArrayList<>());
                if (namesakes.stream().allMatch(other -> other.metersTo(centre) > SAME_SIGHT_METERS)) {
                    namesakes.add(centre);
                    sights.add(place);
                }
            }
        }
        return sights;
    }

    private Table table(List<OsmPlace> places, List<String> warnings) {
        if (places.isEmpty()) {
            throw new InvalidInputException(
                    "file",
                    "The OpenStreetMap file has no named sights; use an extract that keeps tags such as tourism and historic.");
        }
        if (places.stream().allMatch(place -> place.centre() == null)) {
            throw new InvalidInputException(
                    "file", "The OpenStreetMap file has no positions; end the Overpass query with \"out center;\".");
        }
        Records records = new Records();
        for (int at = 0; at < places.size(); at++) {
            OsmPlace place = places.get(at);
            Map<String, String> row = row(place.id(), place.tags(), languages);
            if (place.centre() != null) {
                row.put(Field.LAT.header(), Shape.rounded(place.centre().lat()));
                row.put(Field.LON.header(), Shape.rounded(place.centre().lon()));
            }
            records.add(at + 1, row);
        }
        return records.table(warnings);
    }

    /** All but the position. */
    static Map<String, String> row(String id, Map<String, String> tags, List<String> languages) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put("osm_id", "osm-" + id);
        for (String language : languages) {
            OsmTexts.nameIn(language, tags, languages)
                    .ifPresent(name -> row.put(new Target(Field.NAME, language).header(), name));
            OsmTexts.descriptionIn(language, tags, languages)
                    .ifPresent(text -> row.put(new Target(Field.DESCRIPTION, language).header(), text));
        }
        OsmCategories.of(tags).ifPresent(category -> row.put(Field.CATEGORY.header(), category));
        OsmTexts.tag(tags, "opening_hours").ifPresent(hours -> row.put(Field.OPENING_HOURS.header(), hours));
        return row;
    }
}
