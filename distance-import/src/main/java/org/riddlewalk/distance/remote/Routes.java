package org.riddlewalk.distance.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.jackson.ResponsePathDeserializerHelper;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;

/**
 * A server's {@code /route}. One route that goes out to many places and back each time measures hundreds of pairs in
 * a call. {@code /spt} would not do: it knows only junctions, and takes no custom model.
 */
final class Routes {
    private static final Pattern NO_WALK =
            Pattern.compile("(ConnectionNotFound|PointNotFound|PointOutOfBounds)Exception$");

    private final Connection connection;
    private final boolean hosted;
    private final Profile profile;

    Routes(Connection connection, RemoteServer server, Profile profile) {
        this.connection = connection;
        this.profile = profile;
        hosted = server.hosted();
    }

    static ObjectNode request() {
        ObjectNode request = Connection.JSON.createObjectNode().put("profile", "foot");
        request.putArray("snap_preventions").add("ferry").add("tunnel");
        return request;
    }

    /** For each of the others in turn: the metres from the hub to it, then the metres back. */
    int[] outAndBack(Position hub, List<Position> others) {
        List<Position> points = new ArrayList<>(List.of(hub));
        others.forEach(other -> points.addAll(List.of(other, hub)));
        Connection.Reply reply = route(points);
        if (reply.ok()) {
            return legs(reply, points);
        }
        // One place without a walk fails the whole route, so it is found by halving.
        if (reply.json().findValues("point_index").stream().anyMatch(index -> index.asInt() == 0)) {
            return IntStream.generate(() -> Walks.UNREACHABLE)
                    .limit(2L * others.size())
                    .toArray();
        }
        if (others.size() == 1) {
            return new int[] {meters(hub, others.get(0)), meters(others.get(0), hub)};
        }
        int half = others.size() / 2;
        return IntStream.concat(
                        Arrays.stream(outAndBack(hub, others.subList(0, half))),
                        Arrays.stream(outAndBack(hub, others.subList(half, others.size()))))
                .toArray();
    }

    int meters(Position start, Position end) {
        Connection.Reply reply = route(List.of(start, end));
        return reply.ok() ? legs(reply, List.of(start, end))[0] : Walks.UNREACHABLE;
    }

    List<Position> path(Position start, Position end) {
        Connection.Reply reply = route(List.of(start, end));
        List<Position> line = reply.ok() ? line(reply, "points") : List.of();
        return line.size() < 2 ? List.of(start, end) : line;
    }

    /** The server's prepared profile is many times quicker than a custom model, so a plain walk tries that first. */
    private Connection.Reply route(List<Position> points) {
        if (profile == Profile.WALK) {
            Connection.Reply reply = send(points, false);
            if (hosted || !takesFerry(reply)) {
                return reply;
            }
        }
        return send(points, true);
    }

    private static boolean takesFerry(Connection.Reply reply) {
        for (JsonNode stretch : reply.json().at("/paths/0/details/road_environment")) {
            if (stretch.path(2).asText().equalsIgnoreCase("ferry")) {
                return true;
            }
        }
        return false;
    }

    private Connection.Reply send(List<Position> points, boolean custom) {
        ObjectNode request = request().put("instructions", false);
        request.set("points", Connection.points(points));
        request.putArray("details").add("leg_distance").add("road_environment");
        if (custom) {
            request.put("ch.disable", true).set("custom_model", Connection.JSON.valueToTree(model()));
        }
        Connection.Reply reply = connection.post("route", request);
        if (!reply.ok()
                && !NO_WALK.matcher(reply.json().at("/hints/0/details").asText())
                        .find()) {
            throw connection.refused(
                    reply,
                    custom
                            ? "The profile %s needs a server with a profile \"foot\" that allows custom models; set that up, or use a street file"
                                    .formatted(Keys.of(profile))
                            : "The server needs a profile named \"foot\"");
        }
        return reply;
    }

    private CustomModel model() {
        CustomModel model =
                new CustomModel().addToPriority(Statement.If("road_environment == FERRY", Statement.Op.MULTIPLY, "0"));
        return switch (profile) {
            case WALK -> model;
            case STEP_FREE -> model.addToPriority(Statement.If("road_class == STEPS", Statement.Op.MULTIPLY, "0"));
            case QUIET ->
                model.addToPriority(Statement.If(
                                "road_class == TRUNK || road_class == PRIMARY || road_class == SECONDARY || road_class == TERTIARY",
                                Statement.Op.MULTIPLY,
                                "0.4"))
                        .addToPriority(Statement.ElseIf(
                                "road_class == RESIDENTIAL || road_class == UNCLASSIFIED || road_class == SERVICE",
                                Statement.Op.MULTIPLY,
                                "0.625"));
        };
    }

    private int[] legs(Connection.Reply reply, List<Position> points) {
        JsonNode legs = reply.json().at("/paths/0/details/leg_distance");
        List<Position> snapped = line(reply, "snapped_waypoints");
        if (legs.size() != points.size() - 1 || snapped.size() != points.size()) {
            throw connection.garbled("it has %s legs for %s points".formatted(legs.size(), points.size()));
        }
        return IntStream.range(0, legs.size())
                .map(leg -> snapped.get(leg).metersTo(points.get(leg)) > StreetWalks.MAX_PLACE_GAP_METERS
                                || snapped.get(leg + 1).metersTo(points.get(leg + 1)) > StreetWalks.MAX_PLACE_GAP_METERS
                        ? Walks.UNREACHABLE
                        : connection.meters(legs.path(leg).path(2)))
                .toArray();
    }

    private List<Position> line(Connection.Reply reply, String name) {
        JsonNode path = reply.json().at("/paths/0");
        try {
            PointList line = ResponsePathDeserializerHelper.decodePolyline(
                    path.path(name).asText(),
                    16,
                    false,
                    path.path("points_encoded_multiplier").asDouble(1e5));
            return IntStream.range(0, line.size())
                    .mapToObj(i -> new Position(line.getLat(i), line.getLon(i)))
                    .toList();
        } catch (IndexOutOfBoundsException | IllegalArgumentException | InvalidInputException e) {
            throw connection.garbled("a line in it is damaged");
        }
    }
}
