package org.riddlewalk.domain.feedback.internal;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.store.JsonColumn;

/** The counts of one day. Their JSON is sorted, and so the same in whatever order they came. */
final class DayCounts {
    static final String NONE = "[]";

    private DayCounts() {}

    record Count(String riddle, String reason, long count) {}

    static String plusOne(String json, String riddleId, Reason reason) {
        Map<Boolean, List<Count>> same = JsonColumn.list(json, Count.class).stream()
                .collect(Collectors.partitioningBy(count ->
                        count.riddle().equals(riddleId) && count.reason().equals(Keys.of(reason))));
        long before = same.getOrDefault(true, List.of()).stream()
                .mapToLong(Count::count)
                .sum();
        return JsonColumn.write(Stream.concat(
                        same.getOrDefault(false, List.of()).stream(),
                        Stream.of(new Count(riddleId, Keys.of(reason), before + 1)))
                .sorted(Comparator.comparing(Count::riddle).thenComparing(Count::reason))
                .toList());
    }

    static Stream<Total> totals(String json, LocalDate day) {
        return JsonColumn.list(json, Count.class).stream()
                .map(count -> new Total(
                        count.riddle(), Keys.parse(Reason.class, "reason", count.reason()), count.count(), day));
    }

    /** One total for each riddle and reason, sorted by those. */
    static List<Total> sum(Stream<Total> totals) {
        Map<Total, Total> sums =
                new TreeMap<>(Comparator.comparing(Total::riddleId).thenComparing(Total::reason));
        totals.forEach(total -> sums.merge(
                total,
                total,
                (one, other) -> new Total(
                        one.riddleId(),
                        one.reason(),
                        one.count() + other.count(),
                        one.lastDay().isAfter(other.lastDay()) ? one.lastDay() : other.lastDay())));
        return List.copyOf(sums.values());
    }
}
