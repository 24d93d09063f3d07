package org.riddlewalk.distance.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.graphhopper.jackson.Jackson;
import com.graphhopper.util.shapes.GHPoint;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** JSON calls to a GraphHopper server, with as much patience as the caller has. */
final class Connection {
    static final ObjectMapper JSON = Jackson.newObjectMapper();

    private static final long MAX_REPLY_BYTES = 64 << 20;
    private static final int QUOTED_CHARS = 200;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final String LATER =
            "Check that it is running and that the address is right, then start the job again";

    /** @param firstWait the wait before the second attempt, which doubles with each further one */
    record Patience(Duration perCall, int attempts, Duration firstWait, int mostCalls) {
        static final Patience JOB = new Patience(Duration.ofMinutes(2), 4, Duration.ofSeconds(1), Integer.MAX_VALUE);
    }

    /** The server understood the request, and either answered it or said why not. */
    record Reply(boolean ok, JsonNode json) {}

    private final RemoteServer server;
    private final Patience patience;
    private final Runnable heartbeat;
    private int calls;

    /** @param heartbeat runs before each call and during each wait, and ends the work by throwing */
    Connection(RemoteServer server, Patience patience, Runnable heartbeat) {
        this.server = server;
        this.patience = patience;
        this.heartbeat = heartbeat;
    }

    static ArrayNode points(List<Position> positions) {
        return JSON.valueToTree(
                positions.stream().map(at -> new GHPoint(at.lat(), at.lon())).toList());
    }

    Reply post(String endpoint, ObjectNode body) {
        if (++calls > patience.mostCalls()) {
            throw failed("it took too many calls", LATER);
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(server.endpoint(endpoint))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
        Transfer.Limits limits = new Transfer.Limits(patience.perCall(), patience.perCall(), MAX_REPLY_BYTES);
        for (int attempt = 1; ; attempt++) {
            Duration wait = patience.firstWait().multipliedBy(1L << (attempt - 1));
            InvalidInputException trouble;
            try {
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                HttpResponse<Void> response = Transfer.run(request, bytes, limits, (done, total) -> heartbeat.run());
                int status = response.statusCode();
                if (status == 429) {
                    wait = Transfer.seconds(response, "X-RateLimit-Reset")
                            .or(() -> Transfer.seconds(response, "Retry-After"))
                            .orElse(wait);
                    trouble = failed(
                            "its rate limit is reached",
                            "Start the job again in %s min; finished blocks are kept".formatted(wait.toMinutes() + 1));
                } else if (status >= 500) {
                    trouble = failed("it answered with status " + status, LATER);
                } else {
                    return read(endpoint, status, bytes.toByteArray());
                }
            } catch (Transfer.Failure e) {
                trouble = failed(String.valueOf(e.getMessage()), LATER);
            }
            if (attempt == patience.attempts() || wait.compareTo(LONGEST_WAIT) > 0) {
                throw trouble;
            }
            Transfer.pause(wait, heartbeat);
        }
    }

    private Reply read(String endpoint, int status, byte[] body) {
        if (status == 401 || status == 403) {
            throw failed("it does not accept the key (status %s)".formatted(status), "Enter a valid key");
        }
        if (status != 200 && status != 400) {
            throw failed(
                    "/%s answered with status %s".formatted(endpoint, status),
                    "Check the address and the kind of server: only the hosted service has /matrix");
        }
        try {
            return new Reply(status == 200, JSON.readTree(body));
        } catch (IOException e) {
            throw garbled("it is not JSON");
        }
    }

    /** A distance in a reply, in whole metres. */
    int meters(JsonNode value) {
        if (!value.isNumber() || value.asDouble() < 0) {
            throw garbled("a distance is not a number of metres");
        }
        return value.asDouble() > DistanceMatrix.MAX_METERS ? Walks.UNREACHABLE : (int) Math.round(value.asDouble());
    }

    InvalidInputException refused(Reply reply, String cure) {
        String message =
                server.withoutKey(reply.json().path("message").asText()).replaceAll("\\s+", " ");
        return failed(
                "it refused the request, saying \"%s\""
                        .formatted(message.substring(0, Math.min(QUOTED_CHARS, message.length()))),
                cure);
    }

    InvalidInputException garbled(String why) {
        return failed("its reply makes no sense, as " + why, "Check that the address is that of a GraphHopper server");
    }

    private InvalidInputException failed(String cause, String cure) {
        return new InvalidInputException("url", "%s gave no distances: %s. %s.".formatted(server, cause, cure));
    }
}
