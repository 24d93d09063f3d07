package org.riddlewalk.admin.proposal.internal;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.riddlewalk.admin.exchange.internal.OsmCategories;
import org.riddlewalk.distance.osm.OsmPlace;
import org.riddlewalk.distance.osm.OsmPlaces;

/**
 * What a streets file holds for riddles.
 *
 * @param sights the named ones, each once
 * @param others what is no sight, but has an architect or another name that can serve as a wrong choice
 */
record Survey(List<MapSight> sights, List<MapSight> others) {
    /** The stream is left open. */
    static Survey of(InputStream osm) {
        List<MapSight> named = new ArrayList<>();
        List<MapSight> others = new ArrayList<>();
        for (OsmPlace place : OsmPlaces.read(osm, tags -> OsmCategories.isSight(tags) || offersChoices(tags))) {
            if (place.centre() != null) {
                MapSight sight = new MapSight(place.id(), place.centre(), place.tags());
                boolean isNamed = sight.names().stream().anyMatch(name -> !name.isBlank());
                (isNamed && OsmCategories.isSight(place.tags()) ? named : others).add(sight);
            }
        }
        return new Survey(eachOnce(named), others);
    }

    private static boolean offersChoices(Map<String, String> tags) {
        return tags.containsKey("architect")
                || (tags.containsKey("building") && (tags.containsKey("old_name") || tags.containsKey("loc_name")));
    }

    /** Mappers often draw a sight twice, as a building and as a point in it. The one with more tags stands for both. */
    private static List<MapSight> eachOnce(List<MapSight> all) {
        Namesakes<MapSight> taken = new Namesakes<>();
        List<MapSight> kept = new ArrayList<>();
        all.sort(Comparator.comparingInt((MapSight sight) -> -sight.tags().size())
                .thenComparing(MapSight::id));
        for (MapSight sight : all) {
            if (taken.find(sight).isEmpty()) {
                kept.add(sight);
            }
            taken.add(sight, sight.position(), sight.names());
        }
        return kept;
    }
}
