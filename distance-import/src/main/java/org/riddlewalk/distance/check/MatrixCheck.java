package org.riddlewalk.distance.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.job.DistanceJob.Trouble;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Looks over a new matrix before tours may use it. */
public final class MatrixCheck {
    /** Both ends of a walk may lie 150 m from their POIs, which shortens it. */
    private static final int SNAP_ALLOWANCE_METERS = 300;

    private static final double SHORTEST_SHARE_OF_STRAIGHT = 0.7;
    private static final int FEW = 3;
    private static final int NEIGHBOURHOOD_METERS = 400;
    private static final int ODD_DETOUR_FACTOR = 3;

    private final DistanceMatrix matrix;
    private final @Nullable DistanceMatrix active;
    private final List<Place> places;
    private final Map<Place, Trouble> troubles = new LinkedHashMap<>();
    private final List<String> doubts = new ArrayList<>();

    /**
     * @param wanted the places that the matrix should cover
     * @param offStreets those that are known to be far from any path
     * @param active the matrix that it would replace
     */
    public MatrixCheck(
            DistanceMatrix matrix, List<Place> wanted, List<Place> offStreets, @Nullable DistanceMatrix active) {
        this.matrix = matrix;
        this.active = active;
        places = matrix.places();
        offStreets.forEach(place -> troubles.put(place, Trouble.FAR_FROM_PATH));
        Set<Place> connected = connected(matrix);
        wanted.stream()
                .filter(place -> !connected.contains(place))
                .forEach(place -> troubles.putIfAbsent(place, Trouble.CUT_OFF));
        checkLosses(wanted);
        checkLengths();
    }

    public Map<Place, Trouble> troubles() {
        return troubles;
    }

    /** Why an operator should decide; empty if the matrix may be used at once. */
    public List<String> doubts() {
        return doubts;
    }

    /** The places that reach, and are reached from, at least half as many others as the best connected one. */
    private static Set<Place> connected(DistanceMatrix matrix) {
        int size = matrix.places().size();
        int[] out = new int[size];
        int[] in = new int[size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                int walk = from != to && matrix.meters(from, to) != Walks.UNREACHABLE ? 1 : 0;
                out[from] += walk;
                in[to] += walk;
            }
        }
        int enough = Math.max(Math.min(1, size - 1), Arrays.stream(out).max().orElse(0) / 2);
        return IntStream.range(0, size)
                .filter(place -> Math.min(out[place], in[place]) >= enough)
                .mapToObj(matrix.places()::get)
                .collect(Collectors.toSet());
    }

    /** A first matrix is held against the estimates, which reach every place, and so gets more room. */
    private void checkLosses(List<Place> wanted) {
        Set<Place> before = active == null || troubles.size() < 2 ? Set.copyOf(wanted) : connected(active);
        long had = wanted.stream().filter(before::contains).count();
        long lost = troubles.keySet().stream().filter(before::contains).count();
        if ((lost >= 2 && lost > had / 2) || (active != null && lost >= FEW && lost > had / 10)) {
            doubts.add("%s of the %s POIs that tours reach now would be unreachable.".formatted(lost, had));
        }
    }

    private void checkLengths() {
        Walks estimates = new EstimatedWalks(places);
        int[] activeNumber = activeNumbers();
        Suspects zeros = new Suspects("are 0 m apart though distant");
        Suspects tooShort = new Suspects("have a walk far shorter than the straight line");
        for (int from = 0; from < places.size(); from++) {
            double nearStraight = 0;
            double nearWalked = 0;
            int near = 0;
            for (int to = 0; to < places.size(); to++) {
                int meters = matrix.meters(from, to);
                double straight = estimates.meters(from, to) / EstimatedWalks.DETOUR_FACTOR;
                if (meters < SHORTEST_SHARE_OF_STRAIGHT * (straight - SNAP_ALLOWANCE_METERS)
                        && !alreadyInUse(activeNumber[from], activeNumber[to], meters)) {
                    (meters == 0 ? zeros : tooShort).add(from, to, meters, straight);
                }
                if (straight < NEIGHBOURHOOD_METERS && from != to && meters != Walks.UNREACHABLE) {
                    nearStraight += straight;
                    nearWalked += meters;
                    near++;
                }
            }
            if (nearWalked > ODD_DETOUR_FACTOR * nearStraight
                    && nearWalked - nearStraight > near * NEIGHBOURHOOD_METERS) {
                troubles.putIfAbsent(places.get(from), Trouble.ODD_DETOUR);
            }
        }
        zeros.report();
        tooShort.report();
    }

    private int[] activeNumbers() {
        Map<Place, Integer> numbers = new HashMap<>();
        if (active != null) {
            active.places().forEach(place -> numbers.put(place, numbers.size()));
        }
        return places.stream()
                .mapToInt(place -> numbers.getOrDefault(place, -1))
                .toArray();
    }

    /** What an operator has accepted once is not put to them again. */
    private boolean alreadyInUse(int from, int to, int meters) {
        return active != null && from >= 0 && to >= 0 && active.meters(from, to) == meters;
    }

    private final class Suspects {
        private final String fault;
        private long count;
        private String example = "";

        Suspects(String fault) {
            this.fault = fault;
        }

        void add(int from, int to, int meters, double straight) {
            if (count++ == 0) {
                example = "%s to %s is %s m, and %s m in a straight line"
                        .formatted(places.get(from).id(), places.get(to).id(), meters, Math.round(straight));
            }
        }

        void report() {
            if (count > 0) {
                doubts.add("%s pairs of POIs %s: %s.".formatted(count, fault, example));
            }
        }
    }
}
