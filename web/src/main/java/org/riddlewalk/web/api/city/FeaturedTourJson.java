package org.riddlewalk.web.api.city;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.featured.internal.FeaturedTour;
import org.riddlewalk.domain.featured.internal.FeaturedTour.Wishes;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.featured.internal.FeaturedRequest;

/** A featured tour as apps see it. Of its fixed stops, only the published ones are named. */
record FeaturedTourJson(
        String id,
        String name,
        @Nullable String blurb,
        @Nullable List<StopJson> stops,
        RequestJson request) {

    record StopJson(String poiId, String riddleId, String name) {}

    /** A body for the tours route. */
    record RequestJson(
            Position start,
            Position end,
            int durationMinutes,
            Profile profile,
            @Nullable List<String> remaining,
            @Nullable List<String> categories,
            @Nullable List<Difficulty> difficulties,
            @Nullable List<Prominence> prominences,
            @Nullable List<String> prefer) {}

    static FeaturedTourJson of(CitySnapshot city, FeaturedTour tour, FeaturedRequest request, List<String> languages) {
        List<StopJson> stops = tour.stops().stream()
                .flatMap(stop -> FeaturedRequest.riddleOf(city, stop).stream()
                        .map(riddle -> new StopJson(
                                stop.poiId(),
                                riddle.id(),
                                city.poi(stop.poiId()).orElseThrow().name(languages))))
                .toList();
        Wishes wishes = request.wishes();
        List<String> prefer = Stream.concat(
                        wishes.prefer().stream().map(Keys::of), wishes.famous() ? Stream.of("famous") : Stream.empty())
                .toList();
        String blurb = tour.blurb(languages);
        return new FeaturedTourJson(
                tour.id(),
                tour.name(languages),
                blurb.isEmpty() ? null : blurb,
                tour.stops().isEmpty() ? null : stops,
                new RequestJson(
                        request.start(),
                        request.end(),
                        request.durationMinutes(),
                        request.profile(),
                        ifAny(request.remaining()),
                        ifAny(wishes.categories()),
                        ifAny(wishes.difficulties()),
                        ifAny(wishes.prominences()),
                        ifAny(prefer)));
    }

    private static <T> @Nullable List<T> ifAny(List<T> values) {
        return values.isEmpty() ? null : values;
    }
}
