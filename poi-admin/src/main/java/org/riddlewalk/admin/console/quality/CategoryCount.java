package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** A category's published riddles, from easy to hard. */
public record CategoryCount(String label, String colour, List<Long> byDifficulty) implements Serializable {
    static List<CategoryCount> of(CitySnapshot snapshot) {
        Map<String, Map<Difficulty, Long>> counts = snapshot.pois().stream()
                .flatMap(poi -> poi.riddles().stream())
                .collect(Collectors.groupingBy(
                        Riddle::category, Collectors.groupingBy(Riddle::difficulty, Collectors.counting())));
        return snapshot.categories().stream()
                .map(category -> new CategoryCount(
                        category.label(snapshot.city().languages()),
                        category.colour(),
                        Arrays.stream(Difficulty.values())
                                .map(difficulty -> counts.getOrDefault(category.id(), Map.of())
                                        .getOrDefault(difficulty, 0L))
                                .toList()))
                .toList();
    }

    public long total() {
        return byDifficulty.stream().mapToLong(Long::longValue).sum();
    }
}
