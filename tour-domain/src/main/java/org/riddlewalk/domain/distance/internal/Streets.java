package org.riddlewalk.domain.distance.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;

/** Walks on streets of our own, of which more is known than their length. */
public interface Streets extends Walks {
    /** The walk that {@link #path} draws. Where there is none, the straight line with no stretch. */
    Trail trail(Position start, Position end);

    /** All that closes some way at times. These walks take every such way. */
    List<Restriction> restrictions();

    /** The walks while those {@link #restrictions} are in force. Places keep their numbers. */
    Streets avoiding(BitSet restrictions);

    /** Every way, for a map or a search by name. */
    Stream<Way> ways();

    /** Water, parks, buildings and the like. Only the profile {@code walk} has all of them. */
    List<MapFeature> features();

    /** Whether the streets were imported by older rules, and have no names and features. */
    boolean outdated();

    /** A piece of a way between two junctions. {@code name} is empty if it has none. */
    record Way(String name, WayKind kind, List<Position> line) {}
}
