package org.riddlewalk.admin.console.poi;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpeningHours;

/**
 * What opening hours mean for seven days.
 *
 * @param fault why they cannot be read; empty if they can
 */
public record ComingWeek(String fault, List<Day> days) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

    public record Day(String date, String hours) {}

    static ComingWeek of(String text, LocalDate first, City city, Position position) {
        OpeningHours hours = OpeningHours.of(text);
        return new ComingWeek(
                hours.fault().orElse(""),
                first.datesUntil(first.plusDays(hours.known() ? 7 : 0))
                        .map(date -> day(hours, date, city, position))
                        .toList());
    }

    private static Day day(OpeningHours hours, LocalDate date, City city, Position position) {
        ZoneId zone = city.timeZone();
        Instant end = date.plusDays(1).atStartOfDay(zone).toInstant();
        String spans = hours.between(date.atStartOfDay(zone).toInstant(), end, city, position).stream()
                .map(span -> (span.certain() ? "" : "perhaps ")
                        + CLOCK.format(span.from().atZone(zone)) + "–"
                        + (span.to().equals(end)
                                ? "24:00"
                                : CLOCK.format(span.to().atZone(zone))))
                .collect(Collectors.joining(", "));
        return new Day(
                DATE.format(date) + (city.isHoliday(date) ? " (holiday)" : ""), spans.isEmpty() ? "closed" : spans);
    }
}
