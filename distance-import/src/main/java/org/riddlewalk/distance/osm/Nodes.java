package org.riddlewalk.distance.osm;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.geo.Position;

/** The nodes of an area, numbered from 0. A city has millions, so only those with tags are objects. */
final class Nodes {
    static final int MISSING = -1;

    private static final int GONE = Integer.MIN_VALUE;

    private final LongIntHashMap numbers = new LongIntHashMap();
    private final IntArrayList lat = new IntArrayList();
    private final IntArrayList lon = new IntArrayList();
    private final IntArrayList versions = new IntArrayList();
    private final Map<Integer, Map<String, String>> tags = new HashMap<>();

    /** {@code position} is null if this version is deleted or outside the area. Says whether the node is new. */
    boolean put(Element node, @Nullable Position position, Map<String, String> keptTags) {
        int number = numbers.getOrDefault(node.id(), MISSING);
        boolean isNew = number == MISSING;
        if (isNew) {
            if (position == null && !node.deleted()) {
                return false;
            }
            number = size();
            numbers.put(node.id(), number);
            lat.add(GONE);
            lon.add(GONE);
            versions.add(0);
        } else if (!node.replaces(versions.get(number), tags.containsKey(number))) {
            return false;
        }
        lat.set(number, position == null ? GONE : MapFeature.units(position.lat()));
        lon.set(number, position == null ? GONE : MapFeature.units(position.lon()));
        versions.set(number, node.version());
        tags.compute(number, (key, earlier) -> keptTags.isEmpty() ? null : keptTags);
        return isNew;
    }

    /** Lets each point without an id of its own stand for the file's node at the same spot, if there is one. */
    void joinPointsToNodes() {
        for (long id : numbers.keys().toArray()) {
            int node = numberOf(id);
            if (node != MISSING && !PointIds.includes(id)) {
                long point = PointIds.of(position(node));
                if (numbers.containsKey(point)) {
                    numbers.put(point, node);
                }
            }
        }
    }

    int size() {
        return lat.size();
    }

    int numberOf(long id) {
        int number = numbers.getOrDefault(id, MISSING);
        return number == MISSING || lat.get(number) == GONE ? MISSING : number;
    }

    Position position(int node) {
        return new Position(lat.get(node) / MapFeature.UNITS_PER_DEGREE, lon.get(node) / MapFeature.UNITS_PER_DEGREE);
    }

    List<Position> line(int[] nodes) {
        return Arrays.stream(nodes).mapToObj(this::position).toList();
    }

    Map<String, String> tagsOf(int node) {
        return tags.getOrDefault(node, Map.of());
    }

    IntStream tagged() {
        return tags.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(node -> lat.get(node) != GONE)
                .sorted();
    }

    /** The parts of a way that lie in the area, without repeated nodes. */
    List<int[]> runsOf(long[] ids) {
        List<int[]> runs = new ArrayList<>();
        IntArrayList run = new IntArrayList();
        for (int i = 0; i <= ids.length; i++) {
            int node = i < ids.length ? numberOf(ids[i]) : MISSING;
            if (node == MISSING) {
                if (run.size() > 1) {
                    runs.add(run.toArray());
                }
                run.clear();
            } else if (run.isEmpty() || run.get(run.size() - 1) != node) {
                run.add(node);
            }
        }
        return runs;
    }
}
