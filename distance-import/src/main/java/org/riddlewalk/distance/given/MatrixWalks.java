package org.riddlewalk.distance.given;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** A matrix that came without streets. A walk that begins or ends off its places is estimated. */
public class MatrixWalks implements Walks {
    private final DistanceMatrix matrix;
    private final DistanceSource source;
    private final EstimatedWalks estimates;
    private final Map<Position, Integer> numbers;
    private final int[] cutOff;

    public MatrixWalks(DistanceMatrix matrix, DistanceSource source) {
        this.matrix = matrix;
        this.source = source;
        estimates = new EstimatedWalks(matrix.places());
        cutOff = IntStream.range(0, matrix.places().size())
                .filter(place -> isCutOff(matrix, place))
                .toArray();
        numbers = new HashMap<>();
        for (int place = 0; place < matrix.places().size(); place++) {
            numbers.putIfAbsent(matrix.places().get(place).position(), place);
        }
    }

    protected MatrixWalks(MatrixWalks other) {
        matrix = other.matrix;
        source = other.source;
        estimates = other.estimates;
        numbers = other.numbers;
        cutOff = other.cutOff;
    }

    private static boolean isCutOff(DistanceMatrix matrix, int place) {
        int count = matrix.places().size();
        return count > 1
                && IntStream.range(0, count)
                        .noneMatch(other -> other != place
                                && Math.min(matrix.meters(place, other), matrix.meters(other, place)) < UNREACHABLE);
    }

    /** An estimate must not lead to a place that no measured walk reaches or leaves. */
    private int[] withoutCutOff(int[] meters) {
        for (int place : cutOff) {
            meters[place] = UNREACHABLE;
        }
        return meters;
    }

    protected final boolean isPlace(Position position) {
        return numbers.containsKey(position);
    }

    @Override
    public DistanceSource source() {
        return source;
    }

    @Override
    public List<Place> places() {
        return matrix.places();
    }

    @Override
    public int meters(int from, int to) {
        return matrix.meters(from, to);
    }

    @Override
    public int[] metersFrom(Position start, int maxMeters) {
        Integer from = numbers.get(start);
        return from == null ? withoutCutOff(estimates.metersFrom(start, maxMeters)) : matrix.metersFrom(from);
    }

    @Override
    public int[] metersTo(Position end, int maxMeters) {
        Integer to = numbers.get(end);
        return to == null ? withoutCutOff(estimates.metersTo(end, maxMeters)) : matrix.metersTo(to);
    }

    @Override
    public int metersBetween(Position start, Position end, int maxMeters) {
        Integer from = numbers.get(start);
        Integer to = numbers.get(end);
        return from == null || to == null ? estimates.metersBetween(start, end, maxMeters) : meters(from, to);
    }

    @Override
    public boolean estimates(Position start, Position end) {
        return !start.equals(end) && !(isPlace(start) && isPlace(end));
    }
}
