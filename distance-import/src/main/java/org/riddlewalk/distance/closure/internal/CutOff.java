package org.riddlewalk.distance.closure.internal;

import java.util.BitSet;
import java.util.List;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Finds the places that a closure parts from most of the others. */
final class CutOff {
    private CutOff() {}

    static List<Place> by(Closure closure, StreetWalks open) {
        StreetWalks knowing = open.with(List.of(closure));
        BitSet inForce = new BitSet();
        inForce.set(knowing.restrictions().indexOf(closure));
        BitSet lost = largestGroup(open);
        lost.andNot(largestGroup(knowing.avoiding(inForce)));
        return lost.stream().mapToObj(open.places()::get).toList();
    }

    /** Of the groups of places with walks to and from each other. It takes two searches for each group that it tries. */
    private static BitSet largestGroup(Walks walks) {
        int size = walks.places().size();
        BitSet seen = new BitSet();
        BitSet largest = new BitSet();
        for (int hub = 0; size - seen.cardinality() > largest.cardinality(); hub = seen.nextClearBit(hub)) {
            Position position = walks.places().get(hub).position();
            int[] back = walks.metersTo(position, DistanceMatrix.MAX_METERS);
            BitSet group = new BitSet();
            for (int place = 0; place < size; place++) {
                group.set(place, back[place] != Walks.UNREACHABLE && walks.meters(hub, place) != Walks.UNREACHABLE);
            }
            seen.or(group);
            seen.set(hub);
            largest = group.cardinality() > largest.cardinality() ? group : largest;
        }
        return largest;
    }
}
