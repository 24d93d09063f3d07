package org.riddlewalk.domain.hours;

import ch.poole.openinghoursparser.Event;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import org.riddlewalk.domain.cache.internal.BoundedCache;
import org.riddlewalk.domain.geo.Position;
import org.shredzone.commons.suncalc.SunTimes;

/** Dawn, sunrise, sunset and dusk on the wall clock. Dawn and dusk are those of civil twilight. */
final class Sun {
    /** The event does not happen on that day, as in a polar summer. */
    static final int NEVER = Integer.MIN_VALUE;

    /** Places share a result within a hundredth of a degree, which the sun crosses in seconds. */
    private static final double CELLS_PER_DEGREE = 100;

    private static final BoundedCache<Query, Integer> MINUTES = new BoundedCache<>(10_000, Sun::compute);

    private record Query(Event event, LocalDate date, ZoneId zone, long latCell, long lonCell) {}

    private Sun() {}

    static boolean isMorning(Event event) {
        return event == Event.DAWN || event == Event.SUNRISE;
    }

    /** Minutes after the date's midnight; more than a day's if the sun sets after the next one. */
    static int minute(Event event, LocalDate date, ZoneId zone, Position position) {
        return MINUTES.get(new Query(
                event,
                date,
                zone,
                Math.round(position.lat() * CELLS_PER_DEGREE),
                Math.round(position.lon() * CELLS_PER_DEGREE)));
    }

    private static int compute(Query query) {
        boolean morning = isMorning(query.event());
        boolean twilight = query.event() == Event.DAWN || query.event() == Event.DUSK;
        SunTimes times = SunTimes.compute()
                .on(query.date().atTime(morning ? 0 : 12, 0).atZone(query.zone()))
                .at(query.latCell() / CELLS_PER_DEGREE, query.lonCell() / CELLS_PER_DEGREE)
                .twilight(twilight ? SunTimes.Twilight.CIVIL : SunTimes.Twilight.VISUAL)
                .limit(Duration.ofHours(16))
                .execute();
        ZonedDateTime time = morning ? times.getRise() : times.getSet();
        return time == null
                ? NEVER
                : (int) ChronoUnit.MINUTES.between(
                        query.date().atStartOfDay(), time.toLocalDateTime().plusSeconds(30));
    }
}
