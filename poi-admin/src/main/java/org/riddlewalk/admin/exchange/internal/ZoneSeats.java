package org.riddlewalk.admin.exchange.internal;

import java.time.ZoneId;
import java.util.Optional;
import java.util.Properties;
import org.riddlewalk.domain.geo.Position;

/** Each time zone's principal city, which is all that is known of where an empty city lies. */
public final class ZoneSeats {
    private static final Properties SEATS = WordLists.load("time-zones.properties");

    private ZoneSeats() {}

    public static Optional<Position> of(ZoneId zone) {
        return Optional.ofNullable(SEATS.getProperty(zone.getId()))
                .map(seat -> seat.split(",", -1))
                .map(degrees -> new Position(Double.parseDouble(degrees[0]), Double.parseDouble(degrees[1])));
    }
}
