package org.riddlewalk.domain.hours;

import ch.poole.openinghoursparser.Event;
import ch.poole.openinghoursparser.TimeSpan;
import ch.poole.openinghoursparser.VariableTime;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;

/** A range of times such as {@code 22:00-02:00}, {@code 08:00-sunset} or {@code 18:00+}. */
record TimeRange(Time start, Time end, boolean openEnd) {
    static final TimeRange ALL_DAY = new TimeRange(new Time(null, 0), new Time(null, DayPlan.MINUTES), false);
    private static final int HOUR = 60;

    /** Minutes after the sun's event, or after midnight if there is none. */
    record Time(@Nullable Event event, int minutes) {
        static Time of(@Nullable VariableTime variable, int minutes) {
            return variable == null ? new Time(null, minutes) : new Time(variable.getEvent(), variable.getOffset());
        }

        int on(LocalDate date, ZoneId zone, Position position) {
            if (event == null) {
                return minutes;
            }
            int minute = Sun.minute(event, date, zone, position);
            return minute == Sun.NEVER ? minute : minute + minutes;
        }

        boolean isMorning() {
            return event == null ? minutes < 12 * HOUR : Sun.isMorning(event);
        }

        Time nextDay() {
            return new Time(event, minutes + DayPlan.MINUTES);
        }
    }

    static TimeRange of(TimeSpan span) {
        boolean hasEnd = span.getEndEvent() != null || span.getEnd() != TimeSpan.UNDEFINED_TIME;
        if (span.getInterval() != 0 || !(hasEnd || span.isOpenEnded())) {
            throw RuleReader.fault(
                    "%s gives points in time; write from when to when, such as 10:00-18:00, or 10:00+ for an open end."
                            .formatted(Checks.quote(span.toString())));
        }
        Time start = Time.of(span.getStartEvent(), span.getStart());
        if (!hasEnd) {
            return new TimeRange(start, start, true);
        }
        Time end = Time.of(span.getEndEvent(), span.getEnd());
        return new TimeRange(start, endsNextDay(start, end) ? end.nextDay() : end, span.isOpenEnded());
    }

    /** Not decided day by day: "17:00-sunset" is empty in winter, and does not last until the next sunset. */
    private static boolean endsNextDay(Time start, Time end) {
        if (start.event() == end.event()) {
            return end.minutes() <= start.minutes();
        }
        boolean smallHours = end.event() == null && end.minutes() <= 4 * HOUR;
        return smallHours || (end.isMorning() && !start.isMorning());
    }

    boolean mayPassMidnight() {
        return openEnd || end.event() != null || end.minutes() > DayPlan.MINUTES;
    }

    /** Marks the range as it falls on the date, moved by {@code shift} minutes. */
    void mark(DayPlan plan, DayPlan.Mark mark, int shift, LocalDate date, ZoneId zone, Position position) {
        int from = start.on(date, zone, position);
        int to = end.on(date, zone, position);
        if (from == Sun.NEVER || to == Sun.NEVER) {
            DayPlan otherwise = plan.copy();
            plan.mark(shift, shift + DayPlan.MINUTES, mark);
            plan.allowFor(otherwise);
            return;
        }
        plan.mark(shift + from, shift + to, mark);
        if (openEnd) {
            plan.mark(shift + to, shift + guessedEnd(to), mark == DayPlan.Mark.CLOSED ? mark : DayPlan.Mark.GUESSED);
        }
    }

    /** An open end lasts until midnight, or into the small hours if it begins in the evening. */
    private static int guessedEnd(int from) {
        return from < 17 * HOUR ? DayPlan.MINUTES : Math.max(DayPlan.MINUTES + 3 * HOUR, from + 2 * HOUR);
    }
}
