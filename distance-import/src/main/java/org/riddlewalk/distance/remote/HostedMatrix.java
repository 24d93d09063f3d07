package org.riddlewalk.distance.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;

/** The hosted service's {@code /matrix}. */
final class HostedMatrix {
    private HostedMatrix() {}

    /** The Matrix API takes no custom model, and plain walking distances must not pass for another profile's. */
    static void checkProfile(RemoteServer server, Profile profile) {
        if (server.hosted() && profile != Profile.WALK) {
            throw new InvalidInputException(
                    "profiles",
                    "GraphHopper's hosted service cannot measure the profile %s. Turn it off, or use a street file or a server of your own."
                            .formatted(Keys.of(profile)));
        }
    }

    /** The metres from each origin to each destination, row after row. */
    static int[] block(Connection connection, List<Position> from, List<Position> to) {
        ObjectNode request = Routes.request().put("fail_fast", false);
        request.set("from_points", Connection.points(from));
        request.set("to_points", Connection.points(to));
        request.putArray("out_arrays").add("distances");
        Connection.Reply reply = connection.post("matrix", request);
        if (!reply.ok()) {
            throw connection.refused(reply, "If your plan allows fewer points in a call, lower the block size");
        }
        JsonNode rows = reply.json().path("distances");
        int[] meters = new int[from.size() * to.size()];
        for (int row = 0; row < from.size(); row++) {
            if (rows.size() != from.size() || rows.path(row).size() != to.size()) {
                throw connection.garbled("it does not have %s × %s distances".formatted(from.size(), to.size()));
            }
            for (int column = 0; column < to.size(); column++) {
                JsonNode cell = rows.path(row).path(column);
                meters[row * to.size() + column] = cell.isNull() ? Walks.UNREACHABLE : connection.meters(cell);
            }
        }
        return meters;
    }
}
