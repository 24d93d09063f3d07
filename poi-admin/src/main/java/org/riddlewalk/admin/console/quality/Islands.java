package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;

/** Splits POIs into groups within which one can walk there and back. */
final class Islands {
    private Islands() {}

    /** The POIs outside the largest group. Where nearly all are joined, this asks for about two distances a POI. */
    static List<Site> cutOff(Network network) {
        List<List<Site>> islands = new ArrayList<>();
        List<Site> left = new ArrayList<>(network.sites());
        while (!left.isEmpty()) {
            List<Site> island = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < island.size(); i++) {
                Site from = island.get(i);
                List<Site> apart = new ArrayList<>();
                for (Site to : left) {
                    (joined(network.walks(), from, to) ? island : apart).add(to);
                }
                left = apart;
            }
            islands.add(island);
        }
        return islands.stream()
                .sorted(Comparator.comparingInt(island -> -island.size()))
                .skip(1)
                .flatMap(List::stream)
                .toList();
    }

    /** The POIs of the largest group. */
    static List<Site> mainland(Network network) {
        Set<Integer> apart = cutOff(network).stream().map(Site::place).collect(Collectors.toSet());
        return network.sites().stream()
                .filter(site -> !apart.contains(site.place()))
                .toList();
    }

    private static boolean joined(Walks walks, Site one, Site other) {
        return walks.meters(one.place(), other.place()) < Walks.UNREACHABLE
                && walks.meters(other.place(), one.place()) < Walks.UNREACHABLE;
    }
}
