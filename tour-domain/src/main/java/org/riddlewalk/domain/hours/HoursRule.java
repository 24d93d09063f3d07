package org.riddlewalk.domain.hours;

import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule of a value: on which days, at which times, and what it does to the rules before it. */
final class HoursRule {
    private final DaySelector days;
    private final List<TimeRange> times;
    private final DayPlan.Mark mark;
    private final boolean fallback;
    private final boolean replacesDay;
    private final boolean passesMidnight;

    HoursRule(Rule rule) {
        days = new DaySelector(rule);
        times = rule.getTimes() == null || rule.getTimes().isEmpty()
                ? List.of(TimeRange.ALL_DAY)
                : rule.getTimes().stream().map(TimeRange::of).toList();
        mark = markOf(rule.getModifier());
        fallback = rule.isFallBack();
        // A closing rule takes away only the times that it names.
        replacesDay = !fallback && !rule.isAdditive() && mark != DayPlan.Mark.CLOSED;
        passesMidnight = times.stream().anyMatch(TimeRange::mayPassMidnight);
    }

    private static DayPlan.Mark markOf(@Nullable RuleModifier modifier) {
        if (modifier == null) {
            return DayPlan.Mark.OPEN;
        }
        if (modifier.getModifier() == null) {
            return DayPlan.Mark.UNKNOWN;
        }
        return switch (modifier.getModifier()) {
            case OPEN -> DayPlan.Mark.OPEN;
            case CLOSED, OFF -> DayPlan.Mark.CLOSED;
            case UNKNOWN -> DayPlan.Mark.UNKNOWN;
        };
    }

    boolean namesPublicHolidays() {
        return days.namesPublicHolidays();
    }

    boolean closes() {
        return mark == DayPlan.Mark.CLOSED;
    }

    /** Whether both rules give ordinary weekly hours for some weekday. */
    boolean competesWith(HoursRule other) {
        return replacesDay && other.replacesDay && days.sharesPlainWeekday(other.days);
    }

    void apply(DayPlan plan, LocalDate date, Locality place) {
        DayPlan target = fallback ? new DayPlan() : plan;
        DaySelector.Match today = days.match(date, place.publicHoliday());
        DayPlan otherwise = today == DaySelector.Match.PERHAPS ? target.copy() : null;
        if (today != DaySelector.Match.NO && replacesDay) {
            target.mark(0, DayPlan.MINUTES, DayPlan.Mark.CLOSED);
        }
        markLastNight(target, date, place);
        if (today != DaySelector.Match.NO) {
            markTimes(target, 0, date, place);
        }
        if (otherwise != null) {
            markLastNight(otherwise, date, place);
            target.allowFor(otherwise);
        }
        if (fallback) {
            plan.fillFrom(target);
        }
    }

    private void markLastNight(DayPlan plan, LocalDate date, Locality place) {
        if (!passesMidnight) {
            return;
        }
        LocalDate yesterday = date.minusDays(1);
        DaySelector.Match match = days.match(yesterday, place.publicHoliday());
        if (match != DaySelector.Match.NO) {
            DayPlan otherwise = match == DaySelector.Match.PERHAPS ? plan.copy() : null;
            markTimes(plan, -DayPlan.MINUTES, yesterday, place);
            if (otherwise != null) {
                plan.allowFor(otherwise);
            }
        }
    }

    private void markTimes(DayPlan plan, int shift, LocalDate date, Locality place) {
        for (TimeRange range : times) {
            range.mark(plan, mark, shift, date, place.zone(), place.position());
        }
    }
}
