package org.riddlewalk.admin.exchange.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.ZoneSeats;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;

/**
 * Where a city lies, to tell swapped coordinates by: Vienna's, swapped, are a valid point in Yemen. The stored POIs say
 * where; for an empty city, its time zone and the file itself do.
 */
final class Region {
    private static final double CITY_METERS = 100_000;
    private static final double ZONE_METERS = 1_000_000;

    /** Hardly a city lies beyond it, but those east or west of 66° do once they are swapped. */
    private static final double POLAR_CIRCLE = 66.5;

    private final City city;
    private final Optional<Position> zoneSeat;
    private final Optional<Position> centre;

    Region(Catalogue catalogue, List<Position> inFile) {
        city = catalogue.city();
        boolean empty = catalogue.pois().isEmpty();
        Optional<Position> seat = empty ? ZoneSeats.of(city.timeZone()) : Optional.empty();
        zoneSeat = seat;
        centre = middle(
                empty
                        ? inFile.stream().filter(position -> !swapped(position, seat, ZONE_METERS))
                        : catalogue.pois().stream().map(Poi::position));
    }

    /** Refuses a swapped position, and gives a warning for one that is merely far away. */
    Optional<String> check(Field field, Position position) {
        String shown = Checks.plain(position.lat()) + ", " + Checks.plain(position.lon());
        boolean byZone = swapped(position, zoneSeat, ZONE_METERS);
        if (byZone || swapped(position, centre, CITY_METERS)) {
            throw new InvalidInputException(
                    field.header(),
                    "The position %s has latitude and longitude swapped: it is far from %s, and near the other way round. Exchange them."
                            .formatted(
                                    shown,
                                    byZone ? "the city's time zone, " + city.timeZone() : "the city's other places"));
        }
        return centre.map(position::metersTo)
                .filter(meters -> meters > CITY_METERS)
                .map(meters -> "The position %s is about %s km from the city's other places; check it."
                        .formatted(shown, Math.round(meters / 1000)));
    }

    private static boolean swapped(Position position, Optional<Position> reference, double nearMeters) {
        if (reference.isEmpty() || Math.abs(position.lon()) > 90) {
            return false;
        }
        double asWritten = position.metersTo(reference.get());
        double exchanged = new Position(position.lon(), position.lat()).metersTo(reference.get());
        // To be nearer is not enough: Réunion, swapped, is in the Atlantic, and nearer to Paris.
        return asWritten > Math.min(nearMeters, ZONE_METERS / 2)
                && exchanged < asWritten / 4
                && (exchanged < nearMeters || Math.abs(position.lat()) > POLAR_CIRCLE);
    }

    /** One of the positions, never a mean of good and bad ones. */
    private static Optional<Position> middle(Stream<Position> positions) {
        List<Position> sorted =
                positions.sorted(Comparator.comparingDouble(Position::lat)).toList();
        return sorted.stream().skip(sorted.size() / 2).findFirst();
    }
}
