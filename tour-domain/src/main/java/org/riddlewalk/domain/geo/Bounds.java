package org.riddlewalk.domain.geo;

import java.io.Serializable;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** A box in degrees. It cannot span the 180th meridian. */
public record Bounds(double south, double west, double north, double east) implements Serializable {
    public static Optional<Bounds> around(Collection<Position> positions) {
        if (positions.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics lats =
                positions.stream().mapToDouble(Position::lat).summaryStatistics();
        DoubleSummaryStatistics lons =
                positions.stream().mapToDouble(Position::lon).summaryStatistics();
        return Optional.of(new Bounds(lats.getMin(), lons.getMin(), lats.getMax(), lons.getMax()));
    }

    public Bounds widened(double meters) {
        Position southWest = new Position(south, west).moved(-meters, -meters);
        Position northEast = new Position(north, east).moved(meters, meters);
        return new Bounds(southWest.lat(), southWest.lon(), northEast.lat(), northEast.lon());
    }

    public boolean contains(double lat, double lon) {
        return lat >= south && lat <= north && lon >= west && lon <= east;
    }

    public Position centre() {
        return new Position((south + north) / 2, (west + east) / 2);
    }
}
