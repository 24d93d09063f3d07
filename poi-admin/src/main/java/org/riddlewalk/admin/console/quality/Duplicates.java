package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;

/** Finds POIs that are probably one place: close together, with the same name or one that only adds words. */
final class Duplicates {
    private static final int SAME_NAME_METERS = 100;
    private static final int LONGER_NAME_METERS = 15;
    /** Keeps the work in bounds where an import has put thousands of POIs on one spot. */
    private static final int MOST_COMPARED = 1000;

    private Duplicates() {}

    /** At most one finding a POI, so that n copies of a place make n − 1. */
    static List<Finding> among(List<Poi> pois, List<String> languages) {
        List<Named> northwards = pois.stream()
                .sorted(Comparator.comparingDouble(poi -> poi.position().lat()))
                .map(Named::of)
                .toList();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < northwards.size(); i++) {
            Named one = northwards.get(i);
            Position here = one.poi.position();
            double southmost = here.moved(-SAME_NAME_METERS, 0).lat();
            double lonReach = here.moved(0, SAME_NAME_METERS).lon() - here.lon();
            for (int j = i - 1; j >= Math.max(0, i - MOST_COMPARED); j--) {
                Named other = northwards.get(j);
                Position there = other.poi.position();
                if (there.lat() < southmost) {
                    break;
                }
                if (Math.abs(there.lon() - here.lon()) <= lonReach && one.resembles(other)) {
                    findings.add(pair(one.poi, other.poi, languages));
                    break;
                }
            }
        }
        return findings;
    }

    /** Those of one POI, as {@link #among} the city's would tell them, but each seen from that POI. */
    static List<Finding> at(Poi poi, List<Poi> pois, List<String> languages) {
        // A neighbour's finding names the first POI that it resembles, so its own neighbours count too.
        Map<String, Poi> near = new LinkedHashMap<>();
        pois.stream()
                .filter(other -> other.position().metersTo(poi.position()) <= 2 * SAME_NAME_METERS)
                .forEach(other -> near.put(other.id(), other));
        return among(List.copyOf(near.values()), languages).stream()
                .filter(found ->
                        found.poiId().equals(poi.id()) || found.otherId().equals(poi.id()))
                .map(found -> found.poiId().equals(poi.id())
                        ? found
                        : pair(poi, Objects.requireNonNull(near.get(found.poiId())), languages)
                                .withKey(found.key()))
                .toList();
    }

    /** Its fingerprint is the same from both sides. */
    private static Finding pair(Poi one, Poi other, List<String> languages) {
        String detail = "%s m from “%s”"
                .formatted(Math.round(one.position().metersTo(other.position())), other.name(languages));
        return Finding.at(one, languages, detail, Set.of(identity(one), identity(other)))
                .withOther(other.id());
    }

    private static List<Object> identity(Poi poi) {
        return List.of(
                poi.id(),
                poi.position(),
                poi.texts().values().stream().map(PoiText::name).toList());
    }

    /** A POI with the words of its name in each language. */
    private record Named(Poi poi, List<Set<String>> names) {
        static Named of(Poi poi) {
            return new Named(
                    poi,
                    poi.texts().values().stream()
                            .map(text -> Spelling.slug(text.name()))
                            .filter(slug -> !slug.isEmpty())
                            .map(slug -> Set.copyOf(List.of(slug.split("-", -1))))
                            .distinct()
                            .toList());
        }

        boolean resembles(Named other) {
            for (Set<String> own : names) {
                for (Set<String> theirs : other.names) {
                    if ((own.containsAll(theirs) || theirs.containsAll(own))
                            && poi.position().metersTo(other.poi.position())
                                    <= (own.size() == theirs.size() ? SAME_NAME_METERS : LONGER_NAME_METERS)) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
