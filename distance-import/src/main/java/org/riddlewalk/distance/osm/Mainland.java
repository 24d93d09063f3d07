package org.riddlewalk.distance.osm;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.internal.WayKind;

/** Finds the parts of a network in which a profile can walk from anywhere to anywhere, and leaves out the small ones. */
final class Mainland {
    /** A part with fewer links is most likely a gap in the map, or behind a locked gate, unless it is the longest. */
    private static final int LEAST_LINKS = 200;

    private static final int UNSEEN = -1;

    private final int[] part;
    private final BitSet kept = new BitSet();

    Mainland(Network network, Profile profile) {
        List<Network.Link> open = network.links.stream()
                .filter(link -> Double.isFinite(link.way().costFactor(profile)))
                .toList();
        part = strongParts(
                new Neighbours(open, network.nodeCount(), false), new Neighbours(open, network.nodeCount(), true));
        Map<Integer, Integer> links = new HashMap<>();
        Map<Integer, Double> meters = new TreeMap<>();
        for (Network.Link link : open) {
            if (part[link.start()] == part[link.end()] && link.way().facts().kind() != WayKind.SQUARE) {
                links.merge(part[link.start()], 1, Integer::sum);
                for (int i = 1; i < link.line().size(); i++) {
                    meters.merge(
                            part[link.start()],
                            link.line().get(i - 1).metersTo(link.line().get(i)),
                            Double::sum);
                }
            }
        }
        links.forEach((number, count) -> kept.set(number, count >= LEAST_LINKS));
        meters.entrySet().stream().max(Map.Entry.comparingByValue()).ifPresent(longest -> kept.set(longest.getKey()));
    }

    boolean holds(int node) {
        return kept.get(part[node]);
    }

    /** Kosaraju's algorithm, with stacks of its own, since a city is too deep for recursion. */
    private static int[] strongParts(Neighbours forward, Neighbours backward) {
        int count = forward.last.length;
        int[] next = forward.last.clone();
        BitSet seen = new BitSet();
        IntArrayList finished = new IntArrayList();
        IntArrayList stack = new IntArrayList();
        for (int root = 0; root < count; root = seen.nextClearBit(root)) {
            seen.set(root);
            stack.add(root);
            while (!stack.isEmpty()) {
                int node = stack.get(stack.size() - 1);
                int arc = next[node];
                if (arc == UNSEEN) {
                    finished.add(stack.buffer[--stack.elementsCount]);
                } else {
                    next[node] = forward.earlier.get(arc);
                    if (!seen.get(forward.head.get(arc))) {
                        seen.set(forward.head.get(arc));
                        stack.add(forward.head.get(arc));
                    }
                }
            }
        }
        int[] part = new int[count];
        Arrays.fill(part, UNSEEN);
        for (int i = count - 1; i >= 0; i--) {
            int root = finished.get(i);
            stack.add(root);
            while (!stack.isEmpty()) {
                int node = stack.buffer[--stack.elementsCount];
                if (part[node] == UNSEEN) {
                    part[node] = root;
                    for (int arc = backward.last[node]; arc != UNSEEN; arc = backward.earlier.get(arc)) {
                        stack.add(backward.head.get(arc));
                    }
                }
            }
        }
        return part;
    }

    /** Each node's arcs as a linked list. */
    private static final class Neighbours {
        final int[] last;
        final IntArrayList earlier = new IntArrayList();
        final IntArrayList head = new IntArrayList();

        Neighbours(List<Network.Link> links, int nodeCount, boolean reversed) {
            last = new int[nodeCount];
            Arrays.fill(last, UNSEEN);
            for (Network.Link link : links) {
                if (reversed ? link.way().backward() : link.way().forward()) {
                    add(link.start(), link.end());
                }
                if (reversed ? link.way().forward() : link.way().backward()) {
                    add(link.end(), link.start());
                }
            }
        }

        private void add(int from, int to) {
            earlier.add(last[from]);
            last[from] = head.size();
            head.add(to);
        }
    }
}
