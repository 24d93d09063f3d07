package org.riddlewalk.admin.console.quality;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;

/** A category's published riddles that ask a question, from easy to hard, and its check-ins that ask none. */
public record CategoryCount(String label, String colour, List<Long> byDifficulty, long withoutQuestion)
        implements Serializable {
    public CategoryCount(String label, String colour, List<Long> byDifficulty) {
        this(label, colour, byDifficulty, 0);
    }

    static List<CategoryCount> of(CitySnapshot snapshot) {
        Map<String, Long> bare = snapshot.pois().stream()
                .flatMap(poi ->
                        poi.riddles().stream().filter(riddle -> !poi.questions().contains(riddle)))
                .collect(Collectors.groupingBy(Riddle::category, Collectors.counting()));
        Map<String, Map<Difficulty, Long>> counts = snapshot.pois().stream()
                .flatMap(poi -> poi.questions().stream())
                .collect(Collectors.groupingBy(
                        Riddle::category, Collectors.groupingBy(Riddle::difficulty, Collectors.counting())));
        return snapshot.categories().stream()
                .map(category -> new CategoryCount(
                        category.label(snapshot.city().languages()),
                        category.colour(),
                        Arrays.stream(Difficulty.values())
                                .map(difficulty -> counts.getOrDefault(category.id(), Map.of())
                                        .getOrDefault(difficulty, 0L))
                                .toList(),
                        bare.getOrDefault(category.id(), 0L)))
                .toList();
    }

    public long total() {
        return byDifficulty.stream().mapToLong(Long::longValue).sum();
    }
}
