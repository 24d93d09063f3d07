package org.riddlewalk.domain.holiday.internal;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.domain.cache.internal.BoundedCache;

/** The days that a list of holidays gives. A list is read once and a year worked out once, as tours ask very often. */
public final class HolidayCalendar {
    private static final BoundedCache<List<String>, HolidayCalendar> READ =
            new BoundedCache<>(1000, HolidayCalendar::new);
    /** Not the comma of "March 29, 2027". */
    private static final Pattern BETWEEN_ENTRIES = Pattern.compile("[\\v;]|,(?! ?\\d{4}(?![\\d-]))");

    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern PLAIN_DATE = Pattern.compile("(?:\\d{4}-)?\\d\\d-\\d\\d");

    private final List<Holiday> holidays;
    private final BoundedCache<Integer, BitSet> years = new BoundedCache<>(16, this::daysOf);

    private HolidayCalendar(List<String> entries) {
        holidays = entries.stream().map(Holiday::of).toList();
    }

    /** Takes an unmodifiable list, and throws as {@link Holiday#of} does. */
    public static HolidayCalendar of(List<String> entries) {
        return READ.get(entries);
    }

    /** Splits typed text at lines, commas and semicolons, and a row of plain dates at its spaces too. */
    public static List<String> entries(String text) {
        return BETWEEN_ENTRIES
                .splitAsStream(text)
                .map(entry -> SPACES.matcher(entry).replaceAll(" ").strip())
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> SPACES.splitAsStream(entry).allMatch(PLAIN_DATE.asMatchPredicate())
                        ? SPACES.splitAsStream(entry)
                        : Stream.of(entry))
                .distinct()
                .toList();
    }

    public boolean contains(LocalDate date) {
        return years.get(date.getYear()).get(date.getDayOfYear());
    }

    private BitSet daysOf(int year) {
        BitSet days = new BitSet();
        Stream.of(year - 1, year, year + 1)
                .flatMap(near -> holidays.stream().flatMap(holiday -> holiday.days(near)))
                .filter(day -> day.getYear() == year)
                .forEach(day -> days.set(day.getDayOfYear()));
        return days;
    }
}
