package org.riddlewalk.web.api.tour;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.input.Keys;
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
                            "variety",
                            "include",
                            "exclude",
                            "visited",
                            "remaining",
                            "alternatives",
                            "profile",
                            "offline",
                            "directions",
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
        readWishes(fields.texts("prefer").orElse(List.of()), request);
        fields.flag("directions").ifPresent(request::directions);
        fields.number("variety").ifPresent(request::variety);
        fields.texts("include").ifPresent(request::include);
        fields.texts("exclude").ifPresent(request::exclude);
        request.progress(new Progress(
                fields.texts("visited").orElse(List.of()),
                fields.texts("remaining").orElse(List.of())));
        fields.flag("geometry").ifPresent(request::geometry);
        return request.seed(fields.whole("seed", -MAX_SEED, MAX_SEED)
                .orElseGet(() -> ThreadLocalRandom.current().nextLong(1_000_000_000)));
    }

    private static void readWishes(List<String> keys, TourRequest request) {
        Set<Wish> wishes =
                keys.stream().map(key -> Keys.parse(Wish.class, "prefer", key)).collect(Collectors.toSet());
        request.famous(wishes.remove(Wish.FAMOUS));
        request.prefer(
                wishes.stream().map(wish -> Attribute.valueOf(wish.name())).collect(Collectors.toSet()));
    }

    /** Each {@link Attribute}, and what no editor sets as one. */
    private enum Wish {
        INDOOR,
        OUTDOOR,
        UNCROWDED,
        SUSTAINABLE,
        FAMOUS
    }
}
