package org.riddlewalk.admin.console.city.internal;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.holiday.internal.CountryHolidays;
import org.riddlewalk.domain.holiday.internal.Holiday;
import org.riddlewalk.domain.holiday.internal.HolidayCalendar;
import org.riddlewalk.domain.input.InvalidInputException;

/** A city's holidays as typed, the country's list on offer, and the dates that the text gives. */
public class HolidayFields implements Serializable {
    private static final long serialVersionUID = 1;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.ENGLISH);
    /** More than a city may have. */
    private static final int MOST_SHOWN = 400;

    private final ZoneId zone;
    private String text;
    private @Nullable String country;

    /** An entry's next days, or what is wrong with it. */
    public record Line(String label, List<LocalDate> days, String fault) {
        public String when() {
            return days.isEmpty() ? "past" : days.stream().map(DATE::format).collect(Collectors.joining(" and "));
        }
    }

    public HolidayFields(List<String> holidays, ZoneId zone) {
        this.zone = zone;
        text = String.join("\n", holidays);
        country = CountryHolidays.suggestedIn(zone.getId())
                .map(CountryHolidays::country)
                .orElse(null);
    }

    public List<String> entries() {
        return HolidayCalendar.entries(text);
    }

    /** Keeps what is typed already. */
    public void addCountry() {
        CountryHolidays list = CountryHolidays.of(String.valueOf(country))
                .orElseThrow(() -> new InvalidInputException("country", "Choose a country first."));
        text = Stream.concat(entries().stream(), list.holidays().stream())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    /** Faults first, then by date, and last what is past. */
    public List<Line> getLines() {
        LocalDate today = LocalDate.now(zone);
        return entries().stream()
                .limit(MOST_SHOWN)
                .map(entry -> line(entry, today))
                .sorted(Comparator.comparing((Line line) -> line.fault().isEmpty())
                        .thenComparing(line -> line.days().isEmpty()
                                ? LocalDate.MAX
                                : line.days().get(0)))
                .toList();
    }

    private static Line line(String entry, LocalDate today) {
        try {
            Holiday holiday = Holiday.of(entry);
            return new Line(holiday.label(), holiday.next(today), "");
        } catch (InvalidInputException e) {
            return new Line(entry, List.of(), String.valueOf(e.getMessage()).replaceFirst("^holidays", "The list"));
        }
    }

    public List<CountryHolidays> getCountries() {
        return CountryHolidays.all();
    }

    public String getNote() {
        return CountryHolidays.of(String.valueOf(country))
                .map(CountryHolidays::note)
                .orElse("");
    }

    public @Nullable String getCountry() {
        return country;
    }

    public void setCountry(@Nullable String country) {
        this.country = country;
    }

    public String getText() {
        return text;
    }

    public void setText(String text) {
        this.text = text;
    }
}
