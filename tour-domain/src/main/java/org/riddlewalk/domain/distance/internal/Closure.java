package org.riddlewalk.domain.distance.internal;

import java.io.Serializable;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpenSpan;

/**
 * A way or an area that an operator has closed for a period.
 *
 * @param points the corners of the area, or a line along the way
 */
public record Closure(long id, String reason, boolean area, List<Position> points, Instant from, Instant until)
        implements Restriction, Serializable {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public Closure {
        points = List.copyOf(points);
    }

    @Override
    public List<OpenSpan> closedBetween(Instant start, Instant end, City city) {
        Instant first = from.isAfter(start) ? from : start;
        Instant last = until.isBefore(end) ? until : end;
        return first.isBefore(last) ? List.of(new OpenSpan(first, last, true)) : List.of();
    }

    @Override
    public boolean known() {
        return true;
    }

    @Override
    public String when(ZoneId zone) {
        return "closed %s to %s: %s".formatted(TIME.format(from.atZone(zone)), TIME.format(until.atZone(zone)), reason);
    }
}
