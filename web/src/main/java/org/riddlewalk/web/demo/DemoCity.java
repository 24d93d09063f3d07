package org.riddlewalk.web.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.holiday.internal.CountryHolidays;

/** The sample city, Vienna: its settings, its categories and its file of places. */
final class DemoCity {
    static final City CITY = new City(
            "vienna",
            "Vienna",
            ZoneId.of("Europe/Vienna"),
            List.of("en", "de"),
            CountryHolidays.of("AT").orElseThrow().holidays(),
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
}
