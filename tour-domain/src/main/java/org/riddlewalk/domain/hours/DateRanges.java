package org.riddlewalk.domain.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.DateWithOffset;
import ch.poole.openinghoursparser.WeekDay;
import ch.poole.openinghoursparser.YearRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.holiday.internal.Easter;
import org.riddlewalk.domain.input.Checks;

/** Finds the days of ranges such as {@code Nov-Mar}, {@code Dec 24-26} and {@code easter -2 days-Oct Su[-1]}. */
final class DateRanges {
    private static final int NO_YEAR = YearRange.UNDEFINED_YEAR;
    private static final int NO_DAY = DateWithOffset.UNDEFINED_MONTH_DAY;

    private DateRanges() {}

    static void check(DateRange range) {
        DateWithOffset start = range.getStartDate();
        DateWithOffset end = range.getEndDate();
        if (range.getInterval() != 0 || (start.getMonth() == null && start.getVarDate() == null)) {
            throw RuleReader.fault("%s is not a plain range of dates; write one such as Apr 01-Oct 31."
                    .formatted(Checks.quote(range.toString())));
        }
        if (Math.abs(start.getDayOffset()) > 365 || (end != null && Math.abs(end.getDayOffset()) > 365)) {
            throw RuleReader.fault("A date is moved by more than 365 days; write the date itself.");
        }
    }

    static boolean contains(DateRange range, LocalDate date) {
        int stated = range.getStartDate().getYear();
        if (stated != NO_YEAR) {
            return contains(range, stated, date);
        }
        DateWithOffset end = range.getEndDate();
        if (end != null && end.getYear() != NO_YEAR) {
            boolean wraps = day(range.getStartDate(), end.getYear(), false).isAfter(day(end, end.getYear(), true));
            return contains(range, wraps ? end.getYear() - 1 : end.getYear(), date);
        }
        int year = date.getYear();
        return contains(range, year, date) || contains(range, year - 1, date) || contains(range, year + 1, date);
    }

    /** Whether the date is in the range that begins in that year. */
    private static boolean contains(DateRange range, int year, LocalDate date) {
        DateWithOffset start = range.getStartDate();
        LocalDate first = day(start, year, false);
        if (date.isBefore(first)) {
            return false;
        }
        if (range.getEndDate() == null && start.isOpenEnded()) {
            return start.getYear() != NO_YEAR || date.getYear() == year;
        }
        return !date.isAfter(last(start, range.getEndDate(), year, first));
    }

    private static LocalDate last(DateWithOffset start, @Nullable DateWithOffset end, int year, LocalDate first) {
        if (end == null) {
            return day(start, year, true);
        }
        if (end.getMonth() == null && end.getVarDate() == null) {
            YearMonth month = start.getMonth() == null ? YearMonth.from(first) : month(start, year);
            boolean nextMonth = end.getDay() != NO_DAY && end.getDay() < start.getDay();
            return moved(end, inMonth(end, nextMonth ? month.plusMonths(1) : month, true));
        }
        if (end.getYear() != NO_YEAR) {
            return day(end, end.getYear(), true);
        }
        LocalDate last = day(end, year, true);
        // A range between Easter and a date of spring is empty in some years, and does not wrap then.
        boolean nearEaster = (start.getVarDate() == null) != (end.getVarDate() == null)
                && (start.getVarDate() == null ? first : last).getMonthValue() / 3 == 1
                && ChronoUnit.DAYS.between(last, first) < 35;
        return last.isBefore(first) && !nearEaster ? day(end, year + 1, true) : last;
    }

    private static LocalDate day(DateWithOffset date, int year, boolean asEnd) {
        return moved(date, date.getVarDate() != null ? Easter.western(year) : inMonth(date, month(date, year), asEnd));
    }

    @SuppressWarnings("EnumOrdinal") // The parser's months have no number, and are in the calendar's order.
    private static YearMonth month(DateWithOffset date, int year) {
        return YearMonth.of(year, date.getMonth() == null ? 1 : date.getMonth().ordinal() + 1);
    }

    private static LocalDate inMonth(DateWithOffset date, YearMonth month, boolean asEnd) {
        LocalDate day;
        if (date.getNthWeekDay() != null) {
            day = month.atDay(1)
                    .with(TemporalAdjusters.dayOfWeekInMonth(date.getNth(), dayOfWeek(date.getNthWeekDay())));
        } else if (date.getDay() == NO_DAY) {
            day = asEnd ? month.atEndOfMonth() : month.atDay(1);
        } else {
            day = month.atDay(1).plusDays(date.getDay() - 1L);
        }
        // A day that the month lacks, such as Feb 29, lies between this month and the next.
        if (day.isAfter(month.atEndOfMonth())) {
            return month.atEndOfMonth().plusDays(asEnd ? 0 : 1);
        }
        return day.isBefore(month.atDay(1)) ? month.atDay(1).minusDays(asEnd ? 1 : 0) : day;
    }

    private static LocalDate moved(DateWithOffset date, LocalDate day) {
        if (date.getWeekDayOffset() == null) {
            return day.plusDays(date.getDayOffset());
        }
        DayOfWeek weekday = dayOfWeek(date.getWeekDayOffset());
        return day.with(
                        date.isWeekDayOffsetPositive()
                                ? TemporalAdjusters.next(weekday)
                                : TemporalAdjusters.previous(weekday))
                .plusDays(date.getDayOffset());
    }

    @SuppressWarnings("EnumOrdinal") // The parser's weekdays have no number, and begin with Monday.
    static DayOfWeek dayOfWeek(WeekDay day) {
        return DayOfWeek.of(day.ordinal() + 1);
    }
}
