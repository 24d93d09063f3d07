package org.riddlewalk.admin.exchange.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which category OpenStreetMap's tags put a place in. */
public final class OsmCategories {
    /** The first that fits counts. */
    private static final List<Rule> RULES = List.of(
            sight("museums", "tourism", "museum", "gallery"),
            sight("religion", "amenity", "place_of_worship", "monastery"),
            sight("art", "tourism", "artwork"),
            sight("art", "amenity", "fountain"),
            sight("culture", "amenity", "theatre", "arts_centre", "concert_hall", "planetarium"),
            sight("architecture", "historic", "castle", "palace", "manor", "building", "tower", "city_gate"),
            sight("history", "historic"),
            sight("nature", "leisure", "park", "garden", "nature_reserve"),
            sight("nature", "tourism", "viewpoint", "zoo", "aquarium"),
            sight("religion", "building", "cathedral", "church", "chapel", "mosque", "synagogue", "temple"),
            sight("architecture", "amenity", "townhall"),
            sight("architecture", "building", "palace", "castle"),
            sight("architecture", "man_made", "tower", "lighthouse", "windmill", "obelisk"),
            sight("food", "amenity", "marketplace"),
            sight("sights", "tourism", "attraction"),
            other("food", "amenity", "cafe", "restaurant", "bar", "pub", "biergarten", "ice_cream", "fast_food"),
            other("food", "shop", "bakery", "confectionery", "chocolate", "deli", "wine"),
            other("culture", "amenity", "library", "cinema"),
            other("shopping", "shop"));

    /** Whatever else they are tagged as. Open-air pools are often mapped as parks. */
    private static final List<Rule> NO_SIGHTS = List.of(
            other("", "access", "private", "customers"),
            other("", "sport", "swimming"),
            other("", "leisure", "swimming_pool", "water_park"),
            other("", "type", "route"),
            other("", "boundary", "marker"),
            other("", "historic", "boundary_stone", "milestone"));

    private OsmCategories() {}

    /** With no values, any fits but "no". */
    private record Rule(String category, boolean sight, String key, Set<String> values) {
        boolean fits(Map<String, String> tags) {
            String value = tags.getOrDefault(key, "no");
            return values.isEmpty() ? !value.equals("no") : values.contains(value);
        }
    }

    public static Optional<String> of(Map<String, String> tags) {
        return RULES.stream()
                .filter(rule -> rule.fits(tags))
                .map(Rule::category)
                .findFirst();
    }

    /** Whether a tour would stop here, as it would not at every shop and café. */
    public static boolean isSight(Map<String, String> tags) {
        return NO_SIGHTS.stream().noneMatch(rule -> rule.fits(tags))
                && RULES.stream().anyMatch(rule -> rule.sight() && rule.fits(tags));
    }

    private static Rule sight(String category, String key, String... values) {
        return new Rule(category, true, key, Set.of(values));
    }

    private static Rule other(String category, String key, String... values) {
        return new Rule(category, false, key, Set.of(values));
    }
}
