package org.riddlewalk.admin.exchange.mapping.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** The day on which a place was checked, as we write it or as a spreadsheet has saved it again. */
public final class CheckedOn {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})(?:[ T].*)?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})(?: .*)?");

    /** As in "31 May 2026", "31-May-26" and "May 31, 2026", once only spaces stand between the parts. */
    private static final DateTimeFormatter MONTH_NAMED = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d MMMM ][d MMM ][MMMM d ][MMM d ][uuuu][uu]")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
    /** Spreadsheets count days from here. */
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    private CheckedOn() {}

    /** Null for an empty text. {@code stored} settles whether the day or the month comes first. */
    public static @Nullable LocalDate read(String text, @Nullable LocalDate stored) {
        if (text.isEmpty()) {
            return null;
        }
        List<LocalDate> readings = readings(text).distinct().toList();
        if (stored != null && readings.contains(stored)) {
            return stored;
        }
        if (readings.size() == 1) {
            return readings.get(0);
        }
        String fault = readings.isEmpty() ? "no date" : "either %s or %s".formatted(readings.get(0), readings.get(1));
        throw new InvalidInputException(
                "checked_on",
                "checked_on is %s, which is %s; write it as year-month-day.".formatted(Checks.quote(text), fault));
    }

    private static Stream<LocalDate> readings(String text) {
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches()) {
            return day(date.group(1), date.group(2), date.group(3));
        }
        date = YEAR_LAST.matcher(text);
        if (date.matches()) {
            String year = date.group(4).length() == 2 ? "20" + date.group(4) : date.group(4);
            return Stream.concat(
                    day(year, date.group(3), date.group(1)),
                    date.group(2).equals(".") ? Stream.empty() : day(year, date.group(1), date.group(3)));
        }
        return text.matches("[4-6]\\d{4}") ? Stream.of(DAY_ZERO.plusDays(Long.parseLong(text))) : withMonthName(text);
    }

    private static Stream<LocalDate> withMonthName(String text) {
        try {
            return Stream.of(LocalDate.parse(text.replaceAll("[-.,/ ]+", " "), MONTH_NAMED));
        } catch (DateTimeException noDate) {
            return Stream.empty();
        }
    }

    private static Stream<LocalDate> day(String year, String month, String day) {
        try {
            return Stream.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Stream.empty();
        }
    }
}
