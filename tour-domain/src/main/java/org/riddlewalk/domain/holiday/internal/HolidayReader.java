package org.riddlewalk.domain.holiday.internal;

import static org.riddlewalk.domain.holiday.internal.HolidayWords.MONTH;
import static org.riddlewalk.domain.holiday.internal.HolidayWords.WEEKDAY;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjuster;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads one entry from left to right: a name, a day, an offset, and moves. All but the day may be left out. */
final class HolidayReader {
    private static final int MOST_CHARS = 200;
    private static final int MOST_OFFSET_DAYS = 180;

    private static final Pattern ISO_DATE = part("(?:(?<year>[+-]?\\d{4,9})-)?(?<month>\\d\\d)-(?<day>\\d\\d)");
    private static final List<Pattern> DATES = List.of(
            ISO_DATE,
            part("(?<day>\\d\\d?)\\. ?(?<month>\\d\\d?)\\.(?: ?(?<year>\\d{4}))?"),
            part("(?<day>\\d\\d?)\\.? (?<month>" + MONTH + ")(?: (?<year>\\d{4}))?"),
            part("(?<month>" + MONTH + ") (?<day>\\d\\d?)(?: (?<year>\\d{4}))?"));
    private static final Pattern EASTER = part("(ORTHODOX )?EASTER(?: SUNDAY)?");
    private static final Pattern NTH = part("([1-5]|LAST)\\.? (" + WEEKDAY + ") (" + MONTH + ")");
    private static final Pattern NEAR = part("(" + WEEKDAY + ") (ON OR )?(AFTER|BEFORE)");
    private static final Pattern DASH = Pattern.compile(" ?-");
    private static final Pattern OFFSET = part("([+-]) ?(\\d{1,9})");
    private static final String DAYS = "(?:WEEKEND|" + WEEKDAY + ")";
    private static final Pattern MOVE =
            part("IF (" + DAYS + "(?: OR " + DAYS + ")*) (ALSO|THEN) (NEXT )?(" + WEEKDAY + ")");

    private final String entry;
    private final int colon;
    private final Matcher found;
    private int position;

    HolidayReader(String entry) {
        this.entry = Checks.text("holidays", entry, MOST_CHARS);
        colon = entry.lastIndexOf(':');
        found = ISO_DATE.matcher(HolidayWords.tidy(entry.substring(colon + 1)));
    }

    private static Pattern part(String regex) {
        return Pattern.compile(" ?" + regex + "(?![\\p{L}\\d])");
    }

    Holiday read() {
        if (HolidayCalendar.entries(entry).size() > 1) {
            throw fault("give each holiday as an entry of its own, with no comma or semicolon in it");
        }
        IntFunction<Optional<LocalDate>> day = day();
        long offset = take(OFFSET) ? Long.parseLong(found.group(1) + found.group(2)) : 0;
        if (Math.abs(offset) > MOST_OFFSET_DAYS) {
            throw fault("add or take away at most %s days".formatted(MOST_OFFSET_DAYS));
        }
        List<Holiday.Move> moves = new ArrayList<>();
        while (take(MOVE)) {
            moves.add(move());
        }
        if (position < found.regionEnd()) {
            throw fault("after the day, write only + 1, - 2, (if Sunday also Monday) or (if Sunday then Monday)."
                    + " A name goes first, as in Easter Monday: Easter + 1");
        }
        String name = entry.substring(0, Math.max(0, colon)).strip();
        return new Holiday(
                name.isEmpty() ? entry.strip() : name,
                year -> day.apply(year).map(date -> date.plusDays(offset)),
                moves);
    }

    /** Whether the part comes next. If so, {@link #found} has its groups and the reading goes on after it. */
    private boolean take(Pattern part) {
        found.usePattern(part).region(position, found.regionEnd());
        if (!found.lookingAt()) {
            return false;
        }
        position = found.end();
        return true;
    }

    private IntFunction<Optional<LocalDate>> day() {
        if (take(EASTER)) {
            boolean western = found.group(1) == null;
            return year -> Optional.of(western ? Easter.western(year) : Easter.orthodox(year));
        }
        if (take(NTH)) {
            int nth = found.group(1).equals("LAST") ? -1 : Integer.parseInt(found.group(1));
            TemporalAdjuster weekday = TemporalAdjusters.dayOfWeekInMonth(nth, DayOfWeek.valueOf(found.group(2)));
            Month month = Month.valueOf(found.group(3));
            return year -> Optional.of(LocalDate.of(year, month, 1).with(weekday))
                    .filter(date -> date.getMonth().equals(month));
        }
        if (take(NEAR)) {
            DayOfWeek weekday = DayOfWeek.valueOf(found.group(1));
            boolean after = found.group(3).equals("AFTER");
            TemporalAdjuster near = found.group(2) == null
                    ? (after ? TemporalAdjusters.next(weekday) : TemporalAdjusters.previous(weekday))
                    : (after ? TemporalAdjusters.nextOrSame(weekday) : TemporalAdjusters.previousOrSame(weekday));
            IntFunction<Optional<LocalDate>> from = day();
            return year -> from.apply(year).map(date -> date.with(near));
        }
        for (Pattern form : DATES) {
            if (take(form)) {
                IntFunction<Optional<LocalDate>> date = date();
                if (take(DASH)) {
                    throw fault(
                            "a dash after a date may mean a range or a minus, so give each day as an entry of its own");
                }
                return date;
            }
        }
        throw fault("write a day such as Dec 25, 2027-03-29, Easter + 1, last Monday of May or Saturday on or after"
                + " Jun 20. A name goes first, as in Christmas Day: Dec 25");
    }

    private IntFunction<Optional<LocalDate>> date() {
        try {
            String month = found.group("month");
            MonthDay day = MonthDay.of(
                    Character.isDigit(month.charAt(0)) ? Month.of(Integer.parseInt(month)) : Month.valueOf(month),
                    Integer.parseInt(found.group("day")));
            if (found.group("year") == null) {
                return year -> day.isValidYear(year) ? Optional.of(day.atYear(year)) : Optional.empty();
            }
            LocalDate once = LocalDate.of(Integer.parseInt(found.group("year")), day.getMonth(), day.getDayOfMonth());
            return year -> year == once.getYear() ? Optional.of(once) : Optional.empty();
        } catch (DateTimeException e) {
            throw fault("there is no such date. With dashes the month comes first, as in 12-25; or write Dec 25");
        }
    }

    private Holiday.Move move() {
        Set<DayOfWeek> from = EnumSet.noneOf(DayOfWeek.class);
        for (String day :
                found.group(1).replace("WEEKEND", "SATURDAY OR SUNDAY").split(" OR ", -1)) {
            from.add(DayOfWeek.valueOf(day));
        }
        DayOfWeek to = DayOfWeek.valueOf(found.group(4));
        return new Holiday.Move(
                from,
                found.group(3) == null ? nearest(to) : TemporalAdjusters.next(to),
                found.group(2).equals("ALSO"));
    }

    private static TemporalAdjuster nearest(DayOfWeek weekday) {
        return TemporalAdjusters.ofDateAdjuster(date -> date.minusDays(3).with(TemporalAdjusters.nextOrSame(weekday)));
    }

    private InvalidInputException fault(String cure) {
        return new InvalidInputException("holidays", "holidays has %s; %s.".formatted(Checks.quote(entry), cure));
    }
}
