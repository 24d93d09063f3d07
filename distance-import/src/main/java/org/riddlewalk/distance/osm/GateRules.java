package org.riddlewalk.distance.osm;

import java.util.Optional;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.distance.internal.WayKind;

/** Decides what a node on a way does to a walker: a gate, a door, a wall or a step. */
final class GateRules {
    private static final String[] WALLS = {"wall", "city_wall", "retaining_wall", "fence", "hedge", "guard_rail"};

    /** Their access tags are meant for vehicles. */
    private static final String[] STOPS_VEHICLES = {
        "bollard", "block", "lift_gate", "cycle_barrier", "height_restrictor", "bus_trap"
    };

    private static final String[] NEEDS_STEPPING = {
        "stile", "step", "kissing_gate", "turnstile", "full-height_turnstile", "log"
    };

    private final Times times;

    GateRules(Times times) {
        this.times = times;
    }

    /** Empty if the node hinders nobody. */
    Optional<Walkway> of(Tags tags) {
        boolean gate = tags.has("barrier") || tags.has("entrance") || tags.has("door") || tags.has("exit");
        if (!gate && !tags.is("highway", "elevator", "steps", "crossing") && !tags.has("kerb")) {
            return Optional.empty();
        }
        boolean forVehicles =
                tags.is("barrier", STOPS_VEHICLES) && tags.is("foot", "") && !tags.has("foot:conditional");
        boolean guarded = (gate || tags.is("highway", "elevator")) && !forVehicles;
        boolean open = !guarded || isOpen(tags);
        WayHours hours = guarded ? times.of(tags) : null;
        boolean stepFree = isStepFree(tags);
        return open && stepFree && hours == null
                ? Optional.empty()
                : Optional.of(new Walkway(
                        new WayFacts(tags.get("name"), WayKind.GATE, Footing.NONE, hours),
                        open,
                        open,
                        stepFree,
                        false,
                        1,
                        0));
    }

    private boolean isOpen(Tags tags) {
        if (tags.allows("foot") || times.opensAtTimes(tags)) {
            return true;
        }
        boolean shut = (tags.is("barrier", WALLS) && !tags.has("entrance"))
                || tags.is("entrance", "emergency")
                || tags.is("exit", "emergency")
                || (tags.is("locked", "yes") && !tags.has("opening_hours"))
                || tags.is("access", "emergency", "military", "permit");
        return !tags.forbidsWalkers() && (!shut || tags.allows("access"));
    }

    private static boolean isStepFree(Tags tags) {
        return tags.is("wheelchair", "yes", "designated")
                || !(tags.is("wheelchair", "no")
                        || tags.is("barrier", NEEDS_STEPPING)
                        || tags.is("highway", "steps")
                        || tags.is("kerb", "raised")
                        || tags.number("step_count", 0) > 0);
    }
}
