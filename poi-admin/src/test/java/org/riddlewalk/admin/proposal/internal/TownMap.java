package org.riddlewalk.admin.proposal.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;

/** A made-up streets file. Its tags are written as {@code key=value|key=value}. */
final class TownMap {
    static final City CITY = City.named("town", "Town", ZoneOffset.UTC).withLanguages(List.of("en", "de"));

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private int count;

    /** 40 m from the one before. */
    TownMap node(String tags) {
        return node(40 * count, tags);
    }

    TownMap node(int metersNorth, String tags) {
        nodes.append("<node id='%s' lat='%s' lon='10'>%s</node>"
                .formatted(++count, 50 + metersNorth / Position.METERS_PER_DEGREE, xml(tags)));
        return this;
    }

    TownMap way(int metersNorth, String tags) {
        node(metersNorth, "");
        ways.append("<way id='%s'><nd ref='%s'/>%s</way>".formatted(count, count, xml(tags)));
        return this;
    }

    Proposals propose() {
        return propose(Catalogue.empty(CITY), Set.of());
    }

    Proposals propose(Catalogue stored, Set<String> dropped) {
        return Proposals.from(
                new ByteArrayInputStream(("<osm>" + nodes + ways + "</osm>").getBytes(UTF_8)), stored, dropped);
    }

    static Proposal named(Proposals proposals, String name) {
        return proposals.all().stream()
                .filter(proposal -> nameOf(proposal).equals(name))
                .findFirst()
                .orElseThrow();
    }

    static String nameOf(Proposal proposal) {
        return proposal.place().name(CITY.languages());
    }

    private static String xml(String tags) {
        return Arrays.stream(tags.split("\\|", -1))
                .filter(tag -> !tag.isEmpty())
                .map(tag -> "<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("=", 2)))
                .collect(Collectors.joining());
    }
}
