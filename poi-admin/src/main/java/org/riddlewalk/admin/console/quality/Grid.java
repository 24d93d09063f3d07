package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.List;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;

/** Squares without end, one of which has {@code origin} as its middle. */
record Grid(Position origin, double sideMeters) {
    record Cell(int row, int column) {
        /** Itself and all whose middle is within so many sides. */
        List<Cell> within(double sides) {
            List<Cell> cells = new ArrayList<>();
            int most = (int) sides;
            for (int north = -most; north <= most; north++) {
                for (int east = -most; east <= most; east++) {
                    if (north * north + east * east <= sides * sides) {
                        cells.add(new Cell(row + north, column + east));
                    }
                }
            }
            return cells;
        }

        double sidesTo(Cell other) {
            double north = other.row - row;
            double east = other.column - column;
            return Math.sqrt(north * north + east * east);
        }

        /** Whether the two lie on opposite sides of it: at an angle of over 120°. */
        boolean isBetween(Cell one, Cell other) {
            double product = (one.row - row) * (other.row - row) + (one.column - column) * (other.column - column);
            return product < -0.5 * sidesTo(one) * sidesTo(other);
        }

        /** A record's own would give neighbouring rows the same codes. */
        @Override
        public int hashCode() {
            return row * 65_599 + column;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Cell cell && row == cell.row && column == cell.column;
        }
    }

    Cell cellOf(Position position) {
        double north = (position.lat() - origin.lat()) * Position.METERS_PER_DEGREE;
        double east =
                (position.lon() - origin.lon()) * Position.METERS_PER_DEGREE * Math.cos(Math.toRadians(origin.lat()));
        return new Cell((int) Math.round(north / sideMeters), (int) Math.round(east / sideMeters));
    }

    Position middle(Cell cell) {
        return origin.moved(cell.row * sideMeters, cell.column * sideMeters);
    }

    Bounds bounds(Cell cell) {
        Position from = origin.moved((cell.row - 0.5) * sideMeters, (cell.column - 0.5) * sideMeters);
        Position to = origin.moved((cell.row + 0.5) * sideMeters, (cell.column + 0.5) * sideMeters);
        return new Bounds(from.lat(), from.lon(), to.lat(), to.lon());
    }
}
