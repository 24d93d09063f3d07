package org.riddlewalk.domain.distance;

import java.util.Arrays;
import java.util.List;
import org.riddlewalk.domain.geo.Position;

/** Distances for a city without streets: the straight line times a detour factor. */
public final class EstimatedWalks implements Walks {
    public static final double DETOUR_FACTOR = 1.3;

    private final List<Place> places;
    private final double metersPerLon;
    private final double[] north;
    private final double[] east;

    public EstimatedWalks(List<Place> places) {
        this.places = List.copyOf(places);
        double middleLat = places.stream()
                .mapToDouble(place -> place.position().lat())
                .average()
                .orElse(0);
        metersPerLon = Position.METERS_PER_DEGREE * StrictMath.cos(Math.toRadians(middleLat));
        north = places.stream().mapToDouble(place -> north(place.position())).toArray();
        east = places.stream().mapToDouble(place -> east(place.position())).toArray();
    }

    @Override
    public DistanceSource source() {
        return DistanceSource.ESTIMATE;
    }

    @Override
    public List<Place> places() {
        return places;
    }

    @Override
    public int meters(int from, int to) {
        return walk(north[from] - north[to], east[from] - east[to]);
    }

    @Override
    public int[] metersFrom(Position start, int maxMeters) {
        double startNorth = north(start);
        double startEast = east(start);
        int[] meters = new int[north.length];
        Arrays.setAll(meters, place -> walk(startNorth - north[place], startEast - east[place]));
        return meters;
    }

    @Override
    public int[] metersTo(Position end, int maxMeters) {
        return metersFrom(end, maxMeters);
    }

    @Override
    public int metersBetween(Position start, Position end, int maxMeters) {
        return walk(north(start) - north(end), east(start) - east(end));
    }

    private static double north(Position position) {
        return position.lat() * Position.METERS_PER_DEGREE;
    }

    private double east(Position position) {
        return position.lon() * metersPerLon;
    }

    private static int walk(double northMeters, double eastMeters) {
        double straight = Math.sqrt(northMeters * northMeters + eastMeters * eastMeters);
        return (int) Math.min(UNREACHABLE, straight * DETOUR_FACTOR + 0.5);
    }
}
