package org.riddlewalk.domain.city;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import org.riddlewalk.domain.holiday.internal.HolidayCalendar;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Languages;

/**
 * A city and its settings.
 *
 * @param languages the first is the one that texts fall back to
 * @param holidays public holidays, each a date or a rule, such as {@code 2027-03-29}, {@code 12-25} or {@code Easter + 1}
 * @param notice what walkers and apps should know of the city's content; empty if nothing
 * @param countOutcomes whether it counts how often each riddle is solved and given up
 */
public record City(
        String id,
        String name,
        ZoneId timeZone,
        List<String> languages,
        List<String> holidays,
        Pace pace,
        String notice,
        boolean countOutcomes)
        implements Serializable {
    public City {
        Checks.slug("city", id);
        Checks.required("name", name, 200);
        languages.forEach(language -> Languages.code("languages", language));
        languages = Checks.atMost("languages", new LinkedHashSet<>(languages), 12);
        if (languages.isEmpty()) {
            throw new InvalidInputException("languages", "languages is empty; name at least one, such as \"en\".");
        }
        holidays = Checks.atMost("holidays", holidays, 300);
        HolidayCalendar unused = HolidayCalendar.of(holidays);
        Checks.text("notice", notice, 1000);
    }

    /** A city that counts no outcomes. */
    public City(
            String id,
            String name,
            ZoneId timeZone,
            List<String> languages,
            List<String> holidays,
            Pace pace,
            String notice) {
        this(id, name, timeZone, languages, holidays, pace, notice, false);
    }

    /** A city with the default settings. */
    public static City named(String id, String name, ZoneId timeZone) {
        return new City(id, name, timeZone, List.of("en"), List.of(), Pace.DEFAULT, "");
    }

    public static ZoneId parseTimeZone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new InvalidInputException(
                    "timeZone",
                    "timeZone is %s; give an IANA name such as \"Europe/Vienna\".".formatted(Checks.quote(name)));
        }
    }

    public boolean isHoliday(LocalDate date) {
        return HolidayCalendar.of(holidays).contains(date);
    }

    public City withLanguages(List<String> newLanguages) {
        return new City(id, name, timeZone, newLanguages, holidays, pace, notice, countOutcomes);
    }
}
