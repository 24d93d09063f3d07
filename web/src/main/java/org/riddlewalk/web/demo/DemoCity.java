package org.riddlewalk.web.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;

/** The sample city, Vienna: its settings, its categories and its file of places. */
final class DemoCity {
    private static final List<String> FIXED_HOLIDAYS =
            List.of("01-01", "01-06", "05-01", "08-15", "10-26", "11-01", "12-08", "12-25", "12-26");
    private static final List<String> EASTER_SUNDAYS =
            List.of("2026-04-05", "2027-03-28", "2028-04-16", "2029-04-01", "2030-04-21");
    /** Easter Monday, Ascension, Whit Monday and Corpus Christi. */
    private static final List<Integer> DAYS_AFTER_EASTER = List.of(1, 39, 50, 60);

    static final City CITY = new City(
            "vienna",
            "Vienna",
            ZoneId.of("Europe/Vienna"),
            List.of("en", "de"),
            holidays(),
            Pace.DEFAULT,
            "The riddles and descriptions are model-written samples and have not been checked on site.");

    static final List<Category> CATEGORIES = List.of(
            category(0, "architecture", "Architecture", "Architektur"),
            category(1, "art", "Art", "Kunst"),
            category(2, "culture", "Culture", "Kultur"),
            category(3, "history", "History", "Geschichte"),
            category(4, "nature", "Nature", "Natur"),
            category(5, "cuisine", "Cuisine", "Kulinarik"));

    private DemoCity() {}

    static byte[] file() {
        try (InputStream in = DemoCity.class.getResourceAsStream("/demo/vienna.csv")) {
            return Objects.requireNonNull(in, "demo/vienna.csv is not in the package")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Category category(int place, String id, String english, String german) {
        return Category.next(id, Map.of("en", english, "de", german), place);
    }

    private static List<String> holidays() {
        Stream<String> movable = EASTER_SUNDAYS.stream()
                .map(LocalDate::parse)
                .flatMap(easter -> DAYS_AFTER_EASTER.stream()
                        .map(days -> easter.plusDays(days).toString()));
        return Stream.concat(FIXED_HOLIDAYS.stream(), movable).toList();
    }
}
