package org.riddlewalk.benchmark;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.UnaryOperator;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.web.api.json.Json;
import org.riddlewalk.web.api.tour.RequestReader;

/**
 * One line of a folder's requests. Requests can be changed, so each use gets one of its own.
 *
 * @param free whether it is left out of means
 */
public record Case(ObjectNode json, City city, boolean free) {
    public static Case parse(String line, City city) {
        try {
            if (Json.MAPPER.readTree(line) instanceof ObjectNode json) {
                boolean free = json.path("free").asBoolean();
                json.remove("free");
                Case parsed = new Case(json, city, free);
                TourRequest unused = parsed.request();
                return parsed;
            }
        } catch (JsonProcessingException e) {
            throw new InvalidInputException("request", "It is not valid JSON; check its quotes, commas and brackets.");
        }
        throw new InvalidInputException("request", "It is not a JSON object; write one request on each line.");
    }

    public TourRequest request() {
        return RequestReader.read(json, city);
    }

    public TourRequest request(Strategy strategy, long seed) {
        return request().strategy(strategy).seed(seed);
    }

    public boolean roundTrip() {
        TourRequest request = request();
        return request.start().equals(request.end());
    }

    public Case lasting(double minutes) {
        return new Case(json.deepCopy().put("durationMinutes", minutes), city, free);
    }

    /** With both ends moved alike, so that a round trip stays one. */
    public Case moved(UnaryOperator<Position> move) {
        TourRequest request = request();
        ObjectNode moved = json.deepCopy();
        put(moved, "start", move.apply(request.start()));
        put(moved, "end", move.apply(request.end()));
        return new Case(moved, city, free);
    }

    private static void put(ObjectNode request, String field, Position position) {
        request.putObject(field).put("lat", position.lat()).put("lon", position.lon());
    }
}
