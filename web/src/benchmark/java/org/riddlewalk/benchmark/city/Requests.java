package org.riddlewalk.benchmark.city;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.riddlewalk.benchmark.Case;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.Planning;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Strategy;

/** Draws tour requests for a city: from a place, back to it or to another, with some of each filter's values. */
final class Requests {
    private static final List<Integer> MINUTES = List.of(45, 60, 90, 90, 120, 180, 240);
    private static final int LEAST_STOPS = 2;
    private static final int TRIES_PER_REQUEST = 100;

    private final CitySnapshot city;
    private final Random chance;
    private final List<String> categories;

    Requests(CitySnapshot city, Random chance) {
        this.city = city;
        this.chance = chance;
        categories = city.pois().stream()
                .flatMap(poi -> poi.riddles().stream())
                .map(Riddle::category)
                .distinct()
                .sorted()
                .toList();
    }

    /** Lines of JSON. Those that give no real tour are passed over, as they would measure nothing. */
    List<String> draw(int count) {
        List<String> lines = new ArrayList<>();
        for (long tries = (long) count * TRIES_PER_REQUEST; tries > 0 && lines.size() < count; tries--) {
            String line = any();
            if (givesATour(line)) {
                lines.add(line);
            }
        }
        if (lines.size() < count) {
            throw new InvalidInputException(
                    "file", "The sights lie too far apart for tours; give a smaller --radius, or another file.");
        }
        return lines;
    }

    private String any() {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        Position start = oneOf(city.pois(), chance).position();
        Position end = chance.nextBoolean() ? start : oneOf(city.pois(), chance).position();
        request.putObject("start").put("lat", start.lat()).put("lon", start.lon());
        request.putObject("end").put("lat", end.lat()).put("lon", end.lon());
        request.put("durationMinutes", oneOf(MINUTES, chance));
        addSome(categories.stream(), request.putArray("categories"));
        addSome(Arrays.stream(Difficulty.values()).map(Keys::of), request.putArray("difficulties"));
        addSome(Arrays.stream(Prominence.values()).map(Keys::of), request.putArray("prominences"));
        return request.toString();
    }

    /** From half of the values to all. */
    private void addSome(Stream<String> values, ArrayNode filter) {
        List<String> shuffled = new ArrayList<>(values.toList());
        Collections.shuffle(shuffled, chance);
        shuffled.stream()
                .limit(shuffled.size() - chance.nextInt(shuffled.size() / 2 + 1))
                .sorted()
                .forEach(filter::add);
    }

    private boolean givesATour(String line) {
        try {
            return Planning.plan(
                                    city,
                                    Case.parse(line, city.city())
                                            .request(Strategy.BEAM, 1)
                                            .geometry(false))
                            .stops()
                            .size()
                    >= LEAST_STOPS;
        } catch (NoTourException e) {
            return false;
        }
    }

    static <T> T oneOf(List<T> values, Random chance) {
        return values.get(chance.nextInt(values.size()));
    }
}
