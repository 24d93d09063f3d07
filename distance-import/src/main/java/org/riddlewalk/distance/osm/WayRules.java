package org.riddlewalk.distance.osm;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.VehicleAccess;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.parsers.FootAccessParser;
import com.graphhopper.util.PMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.WayKind;

/** Decides whether and how one may walk a way. GraphHopper's access rules are the basis, and these mend their faults. */
final class WayRules {
    private static final String[] NOT_BUILT = {"construction", "proposed", "planned", "abandoned", "disused", "razed"};
    private static final String[] MAIN_ROADS = {
        "motorway",
        "motorway_link",
        "trunk",
        "trunk_link",
        "primary",
        "primary_link",
        "secondary",
        "secondary_link",
        "tertiary",
        "tertiary_link"
    };
    private static final String[] PATHS = {"footway", "path", "cycleway", "bridleway", "track", "platform", ""};
    private static final List<String> SIDEWALK_KEYS =
            List.of("sidewalk", "sidewalk:both", "sidewalk:left", "sidewalk:right");
    private static final int FAST_KM_PER_HOUR = 70;
    private static final double KM_PER_MILE = 1.609;

    private final FootAccessParser graphHopper = new FootAccessParser(
            new EncodingManager.Builder().add(VehicleAccess.create("foot")).build(), new PMap());
    private final Times times;

    WayRules(Times times) {
        this.times = times;
    }

    /** Empty if nobody may walk it. */
    Optional<Walkway> of(Tags tags) {
        boolean forward = opens(tags, "forward", "-1", "backward");
        boolean backward = opens(tags, "backward", "yes", "forward");
        if (!(forward || backward) || !isAllowed(tags)) {
            return Optional.empty();
        }
        boolean lastResort = isLastResort(tags);
        int layer = layerOf(tags);
        WayKind kind = kindOf(tags);
        Footing footing = layer < 0 || isIndoors(tags) || kind == WayKind.LIFT
                ? Footing.NONE
                : lastResort ? Footing.LAST_RESORT : layer > 0 ? Footing.BRIDGE : Footing.GROUND;
        WayFacts facts = new WayFacts(tags.get("name"), kind, footing, times.of(tags));
        return Optional.of(
                new Walkway(facts, forward, backward, isStepFree(tags), lastResort, quietFactor(tags, kind), layer));
    }

    private boolean isAllowed(Tags tags) {
        boolean way = tags.has("highway") || tags.is("railway", "platform") || tags.is("man_made", "pier");
        if (!way || tags.is("highway", NOT_BUILT) || !tags.is("sac_scale", "", "strolling", "hiking")) {
            return false;
        }
        Map<String, Object> seen = new HashMap<>(tags.all());
        seen.keySet().removeAll(List.of("route", "foot:conditional", "access:conditional"));
        if (tags.is("highway", "corridor", "elevator", "platform")) {
            seen.put("highway", "footway");
        }
        if (times.opensAtTimes(tags)
                || tags.is("foot", "use_sidepath")
                || tags.allows("foot:forward")
                || tags.allows("foot:backward")) {
            seen.put("foot", "yes");
        } else if (tags.forbidsWalkers()) {
            return false;
        }
        ReaderWay asSeen = new ReaderWay(0);
        asSeen.setTags(seen);
        return graphHopper.getAccess(asSeen).isWay();
    }

    /** {@code onewayAgainst} is the value of oneway that sends walkers the other way. */
    private static boolean opens(Tags tags, String direction, String onewayAgainst, String opposite) {
        if (!tags.is("foot:" + direction, "")) {
            return !tags.is("foot:" + direction, "no", "private");
        }
        // On any other way, oneway is meant for vehicles or bicycles.
        boolean forWalkersOnly = tags.is("highway", "steps", "corridor", "footway") && !tags.has("bicycle");
        String oneway = tags.is("oneway:foot", "") && forWalkersOnly ? "oneway" : "oneway:foot";
        boolean onlyOtherWay = tags.forbidsWalkers() && tags.allows("foot:" + opposite);
        return !onlyOtherWay && !tags.is(oneway, onewayAgainst) && !tags.is("conveying", opposite);
    }

    private static boolean isLastResort(Tags tags) {
        if (tags.is("foot", "use_sidepath")) {
            return true;
        }
        boolean pavement = SIDEWALK_KEYS.stream().anyMatch(key -> tags.is(key, "yes", "both", "left", "right"));
        if (pavement || tags.is("foot", "designated")) {
            return false;
        }
        boolean noPavement = SIDEWALK_KEYS.stream().anyMatch(key -> tags.is(key, "no", "none"));
        boolean fast = tags.number("maxspeed", 0) * (tags.get("maxspeed").endsWith("mph") ? KM_PER_MILE : 1)
                >= FAST_KM_PER_HOUR;
        boolean trunk = tags.get("highway").matches("(motorway|trunk)(_link)?");
        boolean carTunnel =
                tags.is("tunnel", "yes") && (tags.is("highway", MAIN_ROADS) || tags.is("highway", "service"));
        return (noPavement && (trunk || fast || carTunnel))
                || (!tags.allows("foot") && (carTunnel || (trunk && fast) || tags.is("highway", "bridleway")));
    }

    private static boolean isStepFree(Tags tags) {
        if (tags.is("wheelchair", "no") || (tags.is("highway", "steps") && tags.has("conveying"))) {
            return false;
        }
        // A ramp that is said to be for bicycles, prams or luggage is a pair of rails.
        boolean ramp = tags.is("wheelchair", "yes", "designated")
                || tags.has("ramp:wheelchair")
                || (tags.is("ramp", "yes") && tags.all().keySet().stream().noneMatch(key -> key.startsWith("ramp:")));
        return ramp || !(tags.is("highway", "steps") || tags.number("step_count", 0) > 0);
    }

    private static boolean isIndoors(Tags tags) {
        return tags.is("highway", "corridor") || (tags.has("indoor") && !tags.is("tunnel", "building_passage"));
    }

    /** A negative layer alone may only mean that a bridge passes above. */
    private static int layerOf(Tags tags) {
        boolean below = (tags.has("tunnel") && !tags.is("tunnel", "building_passage"))
                || tags.is("location", "underground")
                || tags.number("level", 0) < 0
                || (tags.number("layer", 0) < 0 && (tags.is("railway", "platform") || tags.is("highway", "platform")));
        return below ? -1 : Math.max(tags.has("bridge") ? 1 : 0, tags.number("layer", 0));
    }

    private static WayKind kindOf(Tags tags) {
        boolean path = tags.is("highway", PATHS) || tags.is("highway", "pedestrian");
        if (tags.is("highway", "steps")) {
            return tags.has("conveying") ? WayKind.ESCALATOR : WayKind.STAIRS;
        } else if (tags.is("highway", "elevator")) {
            return WayKind.LIFT;
        } else if (path && layerOf(tags) < 0) {
            return WayKind.TUNNEL;
        } else if (tags.is("tunnel", "building_passage") || isIndoors(tags)) {
            return WayKind.PASSAGE;
        } else if (Stream.of("footway", "cycleway", "path")
                .anyMatch(key -> tags.is(key, "crossing", "traffic_island"))) {
            return WayKind.CROSSING;
        } else if (tags.is("footway", "sidewalk")) {
            return WayKind.PAVEMENT;
        } else if (tags.is("highway", "pedestrian")) {
            return WayKind.PEDESTRIAN_STREET;
        } else if (path) {
            return tags.has("bridge") ? WayKind.FOOTBRIDGE : WayKind.FOOTWAY;
        }
        return tags.is("highway", MAIN_ROADS) ? WayKind.MAIN_ROAD : WayKind.STREET;
    }

    private static double quietFactor(Tags tags, WayKind kind) {
        if (tags.is("highway", MAIN_ROADS)) {
            return Walkway.MAIN_ROAD_NOISE;
        } else if (kind == WayKind.PAVEMENT || kind == WayKind.CROSSING) {
            return Walkway.STREET_NOISE;
        } else if (tags.is("highway", "pedestrian")) {
            return 1;
        }
        return tags.is("highway", "footway", "path", "steps", "track", "living_street", "corridor", "elevator")
                ? Walkway.PATH_NOISE
                : Walkway.STREET_NOISE;
    }
}
