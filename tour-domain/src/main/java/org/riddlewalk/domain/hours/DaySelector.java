package org.riddlewalk.domain.hours;

import ch.poole.openinghoursparser.DateRange;
import ch.poole.openinghoursparser.Holiday;
import ch.poole.openinghoursparser.Nth;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.WeekDayRange;
import ch.poole.openinghoursparser.WeekRange;
import ch.poole.openinghoursparser.YearRange;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The days that a rule is for. */
final class DaySelector {
    enum Match {
        NO,
        /** It hangs on what we cannot know: unlisted holidays, or a season named in a comment. */
        PERHAPS,
        YES
    }

    private final List<YearRange> years;
    private final List<DateRange> dates;
    private final List<WeekRange> weeks;
    private final List<WeekDayRange> weekdays;
    private final List<Holiday> holidays;
    private final boolean commented;
    /** "PH Su" means holidays that are Sundays, while "PH,Su" means either. */
    private final boolean holidayOnWeekday;

    DaySelector(Rule rule) {
        years = listed(rule.getYears());
        dates = listed(rule.getDates());
        weeks = listed(rule.getWeeks());
        weekdays = listed(rule.getDays());
        holidays = listed(rule.getHolidays());
        commented = rule.getComment() != null;
        holidayOnWeekday = !weekdays.isEmpty() && holidays.stream().anyMatch(holiday -> !holiday.getUseAsWeekDay());
        dates.forEach(DateRanges::check);
        years.forEach(DaySelector::check);
    }

    private static <T> List<T> listed(@Nullable List<T> list) {
        return list == null ? List.of() : List.copyOf(list);
    }

    private static void check(YearRange range) {
        if (range.getEndYear() != YearRange.UNDEFINED_YEAR && range.getEndYear() < range.getStartYear()) {
            throw RuleReader.fault("The years %s run backwards; put the earlier one first, or write times with a colon."
                    .formatted(range));
        }
    }

    boolean namesPublicHolidays() {
        return holidays.stream().anyMatch(holiday -> holiday.getType() == Holiday.Type.PH);
    }

    Match match(LocalDate date, Function<LocalDate, Match> publicHoliday) {
        if (!allows(years, range -> inYears(range, date.getYear()))
                || !allows(dates, range -> DateRanges.contains(range, date))
                || !allows(weeks, range -> inWeeks(range, date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)))) {
            return Match.NO;
        }
        Match match = matchDay(date, publicHoliday);
        return commented && match == Match.YES ? Match.PERHAPS : match;
    }

    boolean sharesPlainWeekday(DaySelector other) {
        if (!years.equals(other.years) || !dates.equals(other.dates) || !weeks.equals(other.weeks)) {
            return false;
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            if (names(day) && other.names(day)) {
                return true;
            }
        }
        return false;
    }

    private boolean names(DayOfWeek day) {
        return weekdays.isEmpty() ? holidays.isEmpty() : weekdays.stream().anyMatch(range -> inWeekdays(range, day));
    }

    private Match matchDay(LocalDate date, Function<LocalDate, Match> publicHoliday) {
        boolean weekday = allows(weekdays, range -> onWeekday(range, date));
        if (holidays.isEmpty() || (holidayOnWeekday && !weekday)) {
            return weekday ? Match.YES : Match.NO;
        }
        if (weekday && !weekdays.isEmpty() && !holidayOnWeekday) {
            return Match.YES;
        }
        Match match = Match.NO;
        for (Holiday holiday : holidays) {
            Match own = holiday.getType() == Holiday.Type.SH
                    ? Match.PERHAPS
                    : publicHoliday.apply(date.minusDays(holiday.getOffset()));
            if (own == Match.YES) {
                return own;
            }
            if (own == Match.PERHAPS) {
                match = own;
            }
        }
        return match;
    }

    /** A selector that is left out allows every day. */
    private static <T> boolean allows(List<T> ranges, Predicate<T> holds) {
        for (T range : ranges) {
            if (holds.test(range)) {
                return true;
            }
        }
        return ranges.isEmpty();
    }

    private static boolean inYears(YearRange range, int year) {
        int first = range.getStartYear();
        int last = range.getEndYear();
        if (last == YearRange.UNDEFINED_YEAR) {
            last = range.isOpenEnded() || range.getInterval() > 0 ? Integer.MAX_VALUE : first;
        }
        return year >= first && year <= last && (year - first) % Math.max(1, range.getInterval()) == 0;
    }

    private static boolean inWeeks(WeekRange range, int week) {
        int first = range.getStartWeek();
        int last = range.getEndWeek() == WeekRange.UNDEFINED_WEEK ? first : range.getEndWeek();
        return inCycle(first, last, week) && (week - first) % Math.max(1, range.getInterval()) == 0;
    }

    private static boolean inWeekdays(WeekDayRange range, DayOfWeek day) {
        int first = DateRanges.dayOfWeek(range.getStartDay()).getValue();
        int last = range.getEndDay() == null
                ? first
                : DateRanges.dayOfWeek(range.getEndDay()).getValue();
        return inCycle(first, last, day.getValue());
    }

    private static boolean inCycle(int first, int last, int value) {
        return first <= last ? (value >= first && value <= last) : (value >= first || value <= last);
    }

    private static boolean onWeekday(WeekDayRange range, LocalDate date) {
        LocalDate day = date.minusDays(range.getOffset());
        return inWeekdays(range, day.getDayOfWeek())
                && (range.getNths() == null || allows(range.getNths(), nth -> isNth(nth, day)));
    }

    private static boolean isNth(Nth nth, LocalDate day) {
        int place = (day.getDayOfMonth() + 6) / 7;
        int count = place + (day.lengthOfMonth() - day.getDayOfMonth()) / 7;
        int start = nth.getStartNth();
        int end = nth.getEndNth() == Nth.INVALID_NTH ? start : nth.getEndNth();
        int first = start < 0 ? count + 1 + start : start;
        int last = end < 0 ? count + 1 + end : end;
        return place >= Math.min(first, last) && place <= Math.max(first, last);
    }
}
