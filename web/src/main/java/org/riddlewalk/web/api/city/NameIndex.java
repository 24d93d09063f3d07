package org.riddlewalk.web.api.city;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** A city's places, stations and streets, to be found by name. */
final class NameIndex {
    private static final int MAX_TEXT_CHARS = 100;
    private static final int MAX_RESULTS = 10;

    private final List<Entry> entries = new ArrayList<>();

    /** Of equally good matches, the earlier kind comes first. */
    enum Kind {
        PLACE,
        STATION,
        STREET
    }

    record Found(List<Result> results) {}

    record Result(Kind kind, String name, @Nullable String id, double lat, double lon) {}

    private record Entry(Kind kind, String name, @Nullable Poi poi, Position position, List<SearchName> spellings) {
        Result in(List<String> languages) {
            return new Result(
                    kind,
                    poi == null ? name : poi.name(languages),
                    poi == null ? null : poi.id(),
                    position.lat(),
                    position.lon());
        }
    }

    NameIndex(CitySnapshot city) {
        for (Poi poi : city.pois()) {
            List<SearchName> spellings = poi.texts().values().stream()
                    .flatMap(text -> SearchName.spellings(text.name()))
                    .distinct()
                    .toList();
            entries.add(new Entry(Kind.PLACE, poi.name(city.city().languages()), poi, poi.position(), spellings));
        }
        if (city.network(Profile.WALK).walks() instanceof Streets streets) {
            Map<String, List<Position>> stations = new TreeMap<>();
            Map<String, List<Position>> ways = new TreeMap<>();
            streets.ways().forEach(way -> collect(ways, way.name(), way.line()));
            for (MapFeature feature : streets.features()) {
                if (feature.kind() == MapFeature.Kind.STATION || feature.kind() == MapFeature.Kind.SQUARE) {
                    feature.lines()
                            .forEach(line -> collect(
                                    feature.kind() == MapFeature.Kind.STATION ? stations : ways, feature.name(), line));
                }
            }
            stations.forEach((name, points) -> add(Kind.STATION, name, points));
            ways.forEach((name, points) -> add(Kind.STREET, name, points));
        }
        entries.sort(Comparator.comparing(Entry::kind)
                .thenComparingInt(entry ->
                        entry.poi() == null ? 0 : entry.poi().prominence().compareTo(Prominence.MAIN))
                .thenComparingInt(entry -> entry.name().length())
                .thenComparing(Entry::name));
    }

    private static void collect(Map<String, List<Position>> byName, String name, List<Position> points) {
        if (!name.isEmpty() && !points.isEmpty()) {
            byName.computeIfAbsent(name, unused -> new ArrayList<>()).addAll(points);
        }
    }

    /** At its point nearest to its middle, since the middle of a bent street lies in a house. */
    private void add(Kind kind, String name, List<Position> points) {
        Position middle = new Position(
                points.stream().mapToDouble(Position::lat).average().orElseThrow(),
                points.stream().mapToDouble(Position::lon).average().orElseThrow());
        Position nearest = points.stream()
                .min(Comparator.comparingDouble(middle::metersTo))
                .orElseThrow();
        entries.add(
                new Entry(kind, name, null, nearest, SearchName.spellings(name).toList()));
    }

    /** The best first. A text without a letter or digit finds nothing. */
    Found search(String text, List<String> languages) {
        record Match(Entry entry, int misfit) {}
        SearchName typed = SearchName.of(Checks.text("text", text, MAX_TEXT_CHARS));
        if (typed.words().isEmpty()) {
            return new Found(List.of());
        }
        return new Found(entries.stream()
                .map(entry -> new Match(
                        entry,
                        entry.spellings().stream()
                                .mapToInt(name -> name.misfit(typed))
                                .min()
                                .orElseThrow()))
                .filter(match -> match.misfit() != SearchName.NO_MATCH)
                .sorted(Comparator.comparingInt(Match::misfit))
                .limit(MAX_RESULTS)
                .map(match -> match.entry().in(languages))
                .toList());
    }
}
