package org.riddlewalk.domain.distance.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.hours.OpenSpan;

/** Why some ways cannot be walked at times. */
public interface Restriction {
    /** When it is certainly closed within the range, in order. */
    List<OpenSpan> closedBetween(Instant from, Instant to, City city);

    /** False if its times cannot be evaluated, so that only the walker can tell. */
    boolean known();

    /** Its times for a walker to read, such as "open 06:00-20:00". */
    String when(ZoneId zone);
}
