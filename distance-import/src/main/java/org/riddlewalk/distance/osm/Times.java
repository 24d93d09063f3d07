package org.riddlewalk.distance.osm;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpeningHours;

/** Reads when a way or a gate can be walked, from opening hours, conditional access and seasons. */
final class Times {
    /** A value and its condition, which holds semicolons only if it is in brackets. */
    private static final Pattern CONDITION =
            Pattern.compile("(\\w+)\\s*@\\s*(?:\\(((?:[^()]|\\([^()]*\\))*)\\)|([^;]*))");

    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(0[1-9]|1[0-2])-(\\d\\d)");
    private static final Pattern YEAR = Pattern.compile("\\b20\\d\\d\\b");
    private static final Pattern SEASON = Pattern.compile("(?i)\\b(spring|summer|autumn|winter)\\b");
    private static final List<String> SEASONS = List.of("spring", "summer", "autumn", "winter");
    private static final List<String> NORTHERN_MONTHS = List.of("Mar-May", "Jun-Aug", "Sep-Nov", "Dec-Feb");
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    private final Position city;
    private final int year;

    /** Conditions that ended before {@code year} are dropped. */
    Times(Position city, int year) {
        this.city = city;
        this.year = year;
    }

    /** Whether the tags forbid walking, but allow it at times that can be evaluated. */
    boolean opensAtTimes(Tags tags) {
        return tags.forbidsWalkers()
                && OpeningHours.of(conditions(tags, "yes", "designated", "permissive"))
                        .known();
    }

    /** Null if it is always open, or always closed. */
    @Nullable
    WayHours of(Tags tags) {
        String open = opensAtTimes(tags) ? conditions(tags, "yes", "designated", "permissive") : openHours(tags);
        String closed = conditions(tags, "no", "private");
        return open.isEmpty() && closed.isEmpty() ? null : new WayHours(open, closed, city);
    }

    private String openHours(Tags tags) {
        if (!tags.is("opening_hours", "", "24/7")) {
            return asOpeningHours(tags.get("opening_hours"));
        }
        return SEASON.matcher(tags.get("seasonal")).find()
                ? asOpeningHours(tags.get("seasonal").replace(';', ','))
                : "";
    }

    private String conditions(Tags tags, String... values) {
        // Beside foot=yes, a condition on access is meant for vehicles.
        String text = tags.has("foot:conditional") || tags.allows("foot")
                ? tags.get("foot:conditional")
                : tags.get("access:conditional");
        return CONDITION
                .matcher(text)
                .results()
                .filter(found -> Arrays.asList(values).contains(found.group(1)))
                .map(found -> Objects.requireNonNullElse(found.group(2), found.group(3))
                        .strip())
                // Weights, lengths and the like.
                .filter(condition -> !condition.matches("(?s).*[<>=].*") && !isOver(condition))
                .map(this::asOpeningHours)
                .collect(Collectors.joining(", "));
    }

    private boolean isOver(String condition) {
        return !condition.endsWith("+")
                && YEAR.matcher(condition)
                                .results()
                                .mapToInt(found -> Integer.parseInt(found.group()))
                                .max()
                                .orElse(year)
                        < year;
    }

    private String asOpeningHours(String text) {
        String dated = ISO_DATE.matcher(text)
                .replaceAll(date -> "$1 " + MONTHS.get(Integer.parseInt(date.group(2)) - 1) + " $3");
        int shift = city.lat() < 0 ? 2 : 0;
        return SEASON.matcher(dated)
                .replaceAll(season -> NORTHERN_MONTHS.get(
                        (SEASONS.indexOf(season.group().toLowerCase(Locale.ROOT)) + shift) % SEASONS.size()));
    }
}
