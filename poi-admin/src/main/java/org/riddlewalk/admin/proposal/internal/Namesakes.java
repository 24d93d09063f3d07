package org.riddlewalk.admin.proposal.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.domain.geo.Position;

/** Tells whether a sight is one of those that are known already, under the same name or nearly. */
final class Namesakes<T> {
    private static final double POINT_METERS = 150;

    /** A park or a wall may be drawn in several pieces. */
    private static final double AREA_METERS = 1500;

    /** On one spot, a long word in common is enough. */
    private static final double SAME_SPOT_METERS = 15;

    private static final int LONG_WORD = 8;

    private final Map<String, List<Known<T>>> byName = new HashMap<>();
    private final Map<String, List<Known<T>>> byWord = new HashMap<>();

    private record Known<T>(T value, Position position) {}

    void add(T value, Position position, List<String> names) {
        Known<T> known = new Known<>(value, position);
        keys(names)
                .forEach(key ->
                        byName.computeIfAbsent(key, unused -> new ArrayList<>()).add(known));
        longWords(names)
                .forEach(word -> byWord.computeIfAbsent(word, unused -> new ArrayList<>())
                        .add(known));
    }

    Optional<T> find(MapSight sight) {
        return nearest(sight, keys(sight.names()), byName, sight.isArea() ? AREA_METERS : POINT_METERS)
                .or(() -> sight.isArea()
                        ? nearest(sight, longWords(sight.names()), byWord, SAME_SPOT_METERS)
                        : Optional.empty());
    }

    private Optional<T> nearest(MapSight sight, Stream<String> keys, Map<String, List<Known<T>>> index, double reach) {
        return keys.flatMap(key -> index.getOrDefault(key, List.of()).stream())
                .filter(known -> known.position().metersTo(sight.position()) <= reach)
                .min(Comparator.comparingDouble(known -> known.position().metersTo(sight.position())))
                .map(Known::value);
    }

    private static Stream<String> keys(List<String> names) {
        return names.stream().filter(name -> !name.isBlank()).map(Spelling::key).distinct();
    }

    private static Stream<String> longWords(List<String> names) {
        return names.stream()
                .flatMap(Giveaways::words)
                .filter(word -> word.length() >= LONG_WORD)
                .distinct();
    }
}
