package org.riddlewalk.admin.exchange.plan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;

/** Decides which POI a row is about: the one with its id, else one of the same name nearby, else a new one. */
final class PoiMatcher {
    private static final double SAME_PLACE_METERS = 30;
    private static final double SAME_SPOT_METERS = 1;

    private final Map<String, Poi> pois = new HashMap<>();
    private final Map<Strip, Set<String>> idsByStrip = new HashMap<>();
    private final Set<String> idsInFile;
    /** From an id in the file to the stored id of the same place. */
    private final Map<String, String> renumbered = new HashMap<>();

    private final Set<String> claimed = new HashSet<>();

    /** A name in a strip of latitude, so that thousands of namesakes need not all be compared. */
    private record Strip(String name, long number) {}

    PoiMatcher(List<Poi> stored, Set<String> idsInFile) {
        this.idsInFile = idsInFile;
        stored.forEach(this::index);
    }

    Optional<Poi> find(String id, List<String> names, Optional<Position> position) {
        Poi byId = pois.get(renumbered.getOrDefault(id, id));
        if (byId != null) {
            if (!claimed.contains(byId.id()) && looksLikeAnother(byId, names, position)) {
                refuseIfStored(id, names, position.orElseThrow());
            }
            return Optional.of(byId);
        }
        // Places that the file gives different ids are different, however alike.
        return position.flatMap(at -> namesakes(names, at)
                .filter(poi -> id.isEmpty() || !(idsInFile.contains(poi.id()) || claimed.contains(poi.id())))
                .min(Comparator.comparing((Poi poi) -> poi.position().metersTo(at) > SAME_SPOT_METERS)
                        .thenComparing(poi -> !claimed.contains(poi.id()))
                        .thenComparingDouble(poi -> poi.position().metersTo(at))
                        .thenComparing(Poi::id)));
    }

    /** Whether a row shares neither name nor place with the POI. */
    static boolean looksLikeAnother(Poi poi, List<String> names, Optional<Position> position) {
        return !names.isEmpty()
                && position.filter(at -> at.metersTo(poi.position()) > SAME_PLACE_METERS)
                        .isPresent()
                && !isNamed(poi, names);
    }

    /** The name as an id. A namesake's gets a suffix made from its position. */
    String newId(List<String> names, Position position) {
        String stem = names.stream()
                .map(Spelling::slug)
                .filter(slug -> !slug.isEmpty())
                .findFirst()
                .orElse("place");
        int suffix = Math.floorMod(Objects.hash(position.lat(), position.lon()), 36 * 36 * 36 * 36);
        String id = stem;
        while (pois.containsKey(id) || idsInFile.contains(id)) {
            id = stem + "-" + Integer.toString(suffix++, 36);
        }
        return id;
    }

    /** Notes the POI as a row has left it. */
    void accept(String idInFile, Poi poi) {
        if (!idInFile.isEmpty()) {
            renumbered.put(idInFile, poi.id());
        }
        claimed.add(poi.id());
        index(poi);
    }

    private void refuseIfStored(String id, List<String> names, Position position) {
        namesakes(names, position).findFirst().ifPresent(twin -> {
            throw new InvalidInputException(
                    "poi_id",
                    "poi_id %s belongs to another place, and this one is stored as %s; correct the id, or remove the column to match by name."
                            .formatted(Checks.quote(id), Checks.quote(twin.id())));
        });
    }

    private Stream<Poi> namesakes(List<String> names, Position position) {
        long strip = strip(position);
        return names.stream()
                .map(Spelling::key)
                .flatMap(name -> Stream.of(strip - 1, strip, strip + 1).map(near -> new Strip(name, near)))
                .flatMap(key -> idsByStrip.getOrDefault(key, Set.of()).stream())
                .map(pois::get)
                .filter(poi -> poi.position().metersTo(position) <= SAME_PLACE_METERS);
    }

    private void index(Poi poi) {
        Poi before = pois.put(poi.id(), poi);
        if (before != null) {
            strips(before).forEach(key -> idsAt(key).remove(poi.id()));
        }
        strips(poi).forEach(key -> idsAt(key).add(poi.id()));
    }

    private Set<String> idsAt(Strip key) {
        return idsByStrip.computeIfAbsent(key, unused -> new TreeSet<>());
    }

    private static boolean isNamed(Poi poi, List<String> names) {
        return strips(poi)
                .map(Strip::name)
                .anyMatch(names.stream().map(Spelling::key).toList()::contains);
    }

    private static Stream<Strip> strips(Poi poi) {
        return poi.texts().values().stream().map(text -> new Strip(Spelling.key(text.name()), strip(poi.position())));
    }

    private static long strip(Position position) {
        return (long) Math.floor(position.lat() * Position.METERS_PER_DEGREE / SAME_PLACE_METERS);
    }
}
