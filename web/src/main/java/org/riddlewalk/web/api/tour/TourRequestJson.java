package org.riddlewalk.web.api.tour;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.internal.CityTimes;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.planner.request.Filter;
import org.riddlewalk.planner.request.Match;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.PaceJson;

/** Reads a tour request. */
final class TourRequestJson {
    static final List<String> FIELDS = Stream.concat(
                    Stream.of(
                            "start",
                            "end",
                            "durationMinutes",
                            "categories",
                            "difficulties",
                            "prominences",
                            "match",
                            "strategy",
                            "seed",
                            "beamWidth",
                            "nodeLimit",
                            "startTime",
                            "prefer",
                            "include",
                            "exclude",
                            "visited",
                            "remaining",
                            "alternatives",
                            "profile",
                            "language",
                            "geometry"),
                    PaceJson.FIELDS.stream())
            .toList();

    /** JavaScript numbers are exact up to here, so a seed comes back as it was sent. */
    private static final long MAX_SEED = (1L << 53) - 1;

    private TourRequestJson() {}

    static TourRequest read(Fields fields, City city) {
        TourRequest request = new TourRequest(
                fields.position("start").orElseThrow(() -> fields.missing("start")),
                fields.number("durationMinutes").orElseThrow(() -> fields.missing("durationMinutes")),
                PaceJson.read(fields, city.pace()));
        fields.position("end").ifPresent(request::end);
        request.filter(new Filter(
                Set.copyOf(fields.texts("categories").orElse(List.of())),
                fields.choices("difficulties", Difficulty.class),
                fields.choices("prominences", Prominence.class),
                fields.choice("match", Match.class).orElse(Match.ALL)));
        fields.choice("strategy", Strategy.class).ifPresent(request::strategy);
        fields.choice("profile", Profile.class).ifPresent(request::profile);
        fields.whole("beamWidth", 1, TourRequest.MAX_BEAM_WIDTH)
                .map(Long::intValue)
                .ifPresent(request::beamWidth);
        fields.whole("nodeLimit", 1, TourRequest.MAX_NODE_LIMIT)
                .map(Long::intValue)
                .ifPresent(request::nodeLimit);
        fields.whole("alternatives", 0, TourRequest.MAX_ALTERNATIVES)
                .map(Long::intValue)
                .ifPresent(request::alternatives);
        fields.text("startTime")
                .map(text -> CityTimes.parse("startTime", text, city.timeZone()))
                .ifPresent(request::startTime);
        request.prefer(fields.choices("prefer", Attribute.class));
        fields.texts("include").ifPresent(request::include);
        fields.texts("exclude").ifPresent(request::exclude);
        Optional<List<String>> visited = fields.texts("visited");
        Optional<List<String>> remaining = fields.texts("remaining");
        if (visited.isPresent() || remaining.isPresent()) {
            request.progress(new Progress(visited.orElse(List.of()), remaining.orElse(List.of())));
        }
        fields.flag("geometry").ifPresent(request::geometry);
        return request.seed(fields.whole("seed", -MAX_SEED, MAX_SEED)
                .orElseGet(() -> ThreadLocalRandom.current().nextLong(1_000_000_000)));
    }
}
