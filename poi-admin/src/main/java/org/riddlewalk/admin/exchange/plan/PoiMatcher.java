package org.riddlewalk.admin.exchange.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;

/**
 * Pairs a file's places with stored POIs, each at most once. It goes over the whole file for one sign after another, the
 * surest first, so that no doubtful row takes the POI of a certain one.
 */
final class PoiMatcher {
    private static final double MOVED_METERS = 100;
    private static final double MOVED_METERS_IN_SAME_LIST = 1000;
    private static final String ANY_NAME = "";

    private final List<FilePlace> places;
    private final boolean ourIds;
    private final Map<String, KnownPlace> byId = new HashMap<>();
    private final Map<String, List<KnownPlace>> byName = new HashMap<>();
    private final Map<String, Integer> namesInFile = new HashMap<>();
    private final NearbyIndex<KnownPlace> nearby = new NearbyIndex<>();
    private final Map<FilePlace, Match> matches = new HashMap<>();
    private final Set<String> takenIds = new HashSet<>();

    /**
     * @param poiId that of a stored POI, or the one for a new POI
     * @param note what the editor should know of the match, or why it is {@code refused}; may be empty
     */
    record Match(String poiId, String note, boolean refused) {}

    private record Pair(FilePlace place, KnownPlace known, double meters) {
        Pair(FilePlace place, KnownPlace known) {
            this(place, known, known.metersTo(place));
        }
    }

    private PoiMatcher(List<FilePlace> places, List<KnownPlace> stored, boolean ourIds) {
        this.places = places;
        this.ourIds = ourIds;
        places.forEach(place -> place.nameKeys.forEach(name -> namesInFile.merge(name, 1, Integer::sum)));
        for (KnownPlace known : stored) {
            byId.put(known.poi.id(), known);
            known.positions.forEach(at -> nearby.add(ANY_NAME, at, known));
            for (String name : known.nameKeys) {
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(known);
                known.positions.forEach(at -> nearby.add(name, at, known));
            }
        }
    }

    /** {@code ourIds} says that the file's ids are ours. Another list's may be no more than row numbers. */
    static Map<FilePlace, Match> match(List<FilePlace> places, List<KnownPlace> stored, boolean ourIds) {
        PoiMatcher matcher = new PoiMatcher(places, stored, ourIds);
        matcher.matchAll();
        return matcher.matches;
    }

    private void matchAll() {
        if (ourIds) {
            idPairs().forEach(this::takeByOurId);
        }
        List<Pair> namesakes = open().flatMap(this::namesakesNearby).toList();
        boolean sameList = 2
                        * (matches.size()
                                + namesakes.stream().map(Pair::place).distinct().count())
                >= places.size();
        take(
                namesakes.stream()
                        .filter(pair -> sameList || pair.meters <= FilePlace.SAME_SPOT_METERS || hasUniqueName(pair)),
                this::renumberingNote);
        if (!ourIds) {
            takeByForeignId();
        }
        take(openWithoutOurId().flatMap(place -> mended(place, sameList)), PoiMatcher::renamingNote);
        double moved = sameList ? MOVED_METERS_IN_SAME_LIST : MOVED_METERS;
        take(
                openWithoutOurId().flatMap(this::onlyNamesake).filter(pair -> pair.meters <= moved),
                pair ->
                        "This is taken for the stored place %s, moved by %s m; if it is another, give it a name of its own."
                                .formatted(pair.known.quotedName(), Math.round(pair.meters)));
        nameNewPlaces();
    }

    private Stream<FilePlace> open() {
        return places.stream().filter(place -> !matches.containsKey(place));
    }

    private Stream<FilePlace> openWithoutOurId() {
        return open().filter(place -> !ourIds || place.id.isEmpty());
    }

    private List<Pair> idPairs() {
        return places.stream()
                .flatMap(place -> Stream.ofNullable(byId.get(place.id)).map(known -> new Pair(place, known)))
                .toList();
    }

    private void takeByOurId(Pair pair) {
        FilePlace place = pair.place;
        boolean another = !place.names.isEmpty() && place.position.isPresent() && !pair.known.agreesWith(place);
        Optional<Pair> twin = another ? namesakesNearby(place).findFirst() : Optional.empty();
        String note = twin.map(found ->
                        "poi_id %s belongs to another place, and this one is stored as %s; correct the id, or remove the column to match by name."
                                .formatted(Checks.quote(place.id), Checks.quote(found.known.poi.id())))
                .orElse(
                        another
                                ? "%s was %s, and gets both a new name and a new position; check the id."
                                        .formatted(Checks.quote(place.id), pair.known.quotedName())
                                : "");
        takenIds.add(place.id);
        matches.put(place, new Match(place.id, note, twin.isPresent()));
    }

    private void takeByForeignId() {
        List<Pair> pairs = idPairs();
        // A row without a position cannot be a new place, so it is meant for a stored one.
        Predicate<Pair> fits = pair ->
                pair.place.position.isEmpty() ? !pair.known.isRenamedBy(pair.place) : pair.known.agreesWith(pair.place);
        // Where most ids belong to other places, one "Fountain" with the same number is chance.
        if (2 * pairs.stream().filter(fits).count() >= pairs.size()) {
            take(pairs.stream().filter(fits), PoiMatcher::renamingNote);
        }
    }

    private Stream<Pair> namesakesNearby(FilePlace place) {
        return place.position.stream()
                .flatMap(at -> place.nameKeys.stream().flatMap(name -> nearby.near(name, at)))
                .map(known -> new Pair(place, known))
                .filter(pair -> pair.meters <= NearbyIndex.REACH_METERS);
    }

    private Stream<Pair> mended(FilePlace place, boolean sameList) {
        return place.position.stream()
                .flatMap(at -> nearby.near(ANY_NAME, at))
                .map(known -> new Pair(place, known))
                .filter(pair -> pair.meters <= FilePlace.SAME_SPOT_METERS)
                .filter(pair -> pair.known.names.stream()
                        .anyMatch(old -> place.names.stream()
                                .anyMatch(name -> MendedNames.differInEncoding(old, name)
                                        || (sameList && MendedNames.differByATypo(old, name)))));
    }

    private Stream<Pair> onlyNamesake(FilePlace place) {
        return place.nameKeys.stream()
                .filter(this::isUnique)
                .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                .map(known -> new Pair(place, known));
    }

    private boolean hasUniqueName(Pair pair) {
        return pair.place.nameKeys.stream()
                .filter(pair.known.nameKeys::contains)
                .anyMatch(this::isUnique);
    }

    private boolean isUnique(String name) {
        return namesInFile.getOrDefault(name, 0) == 1
                && byName.getOrDefault(name, List.of()).size() == 1;
    }

    /** The closest pairs first. */
    private void take(Stream<Pair> pairs, Function<Pair, String> note) {
        List<Pair> ordered = pairs.sorted(Comparator.comparing((Pair pair) -> pair.meters > FilePlace.SAME_SPOT_METERS)
                        .thenComparing(pair -> !pair.place.id.equals(pair.known.poi.id()))
                        .thenComparingDouble(Pair::meters)
                        .thenComparing(pair -> pair.known.poi.id()))
                .toList();
        for (Pair pair : ordered) {
            if (!matches.containsKey(pair.place) && takenIds.add(pair.known.poi.id())) {
                matches.put(pair.place, new Match(pair.known.poi.id(), note.apply(pair), false));
            }
        }
    }

    private String renumberingNote(Pair pair) {
        return ourIds && !pair.place.id.isEmpty()
                ? "%s is the stored place %s, by its name and position, and keeps that id."
                        .formatted(Checks.quote(pair.place.id), Checks.quote(pair.known.poi.id()))
                : "";
    }

    private static String renamingNote(Pair pair) {
        return pair.known.isRenamedBy(pair.place)
                ? "This is taken for the stored place %s, under a new name.".formatted(pair.known.quotedName())
                : "";
    }

    /** A new place keeps the file's id if that is free. */
    private void nameNewPlaces() {
        takenIds.addAll(byId.keySet());
        for (FilePlace place : open().toList()) {
            if (!place.id.isEmpty() && takenIds.add(place.id)) {
                matches.put(place, new Match(place.id, "", false));
            }
        }
        Map<String, Integer> nextSuffixes = new HashMap<>();
        for (FilePlace place : open().toList()) {
            boolean meantAnother = place.position.isEmpty() && byId.containsKey(place.id);
            String note = meantAnother
                    ? "The row has no position, and its id %s belongs to %s; fill in lat and lon, or head the column poi_id to change that place."
                            .formatted(
                                    Checks.quote(place.id),
                                    Objects.requireNonNull(byId.get(place.id)).quotedName())
                    : "";
            matches.put(place, new Match(newId(place, nextSuffixes), note, meantAnother));
        }
    }

    /** The name as an id. A namesake's gets a suffix made from its position. */
    private String newId(FilePlace place, Map<String, Integer> nextSuffixes) {
        String stem = place.names.stream()
                .map(Spelling::slug)
                .filter(slug -> !slug.isEmpty())
                .findFirst()
                .orElse("place");
        if (place.position.isEmpty()) {
            return "";
        }
        Position at = place.position.get();
        int first = Math.floorMod(Objects.hash(at.lat(), at.lon()), 36 * 36 * 36 * 36);
        String id = stem;
        while (!takenIds.add(id)) {
            id = stem + "-" + Integer.toString(first + nextSuffixes.merge(stem + at, 1, Integer::sum) - 1, 36);
        }
        return id;
    }
}
