package org.riddlewalk.web.api.tour;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.planner.problem.Measures;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.Strategy;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.planner.tour.Warning;
import org.riddlewalk.planner.tour.internal.PossibleClosure;
import org.riddlewalk.web.api.directions.internal.Step;
import org.riddlewalk.web.api.json.Polyline;

/** A tour as apps get it. Only one for playing offline holds its riddles' answers, hints and explanations. */
record TourJson(
        String city,
        Strategy strategy,
        long seed,
        DistanceSource distanceSource,
        @Nullable String startTime,
        @Nullable Boolean optimal,
        boolean directWalk,
        List<StopJson> stops,
        List<LegJson> legs,
        @Nullable ChangesJson changes,
        SummaryJson summary,
        List<Warning> warnings,
        @Nullable List<TourJson> alternatives) {
    static TourJson of(
            City city, TourRequest request, Tour tour, List<String> languages, boolean offline, String origin) {
        Optional<ZonedDateTime> start =
                Optional.ofNullable(request.startTime()).map(time -> time.atZone(city.timeZone()));
        List<TourJson> alternatives = tour.alternatives().stream()
                .map(other -> of(city, request, other, languages, offline, origin))
                .toList();
        return new TourJson(
                city.id(),
                request.strategy(),
                request.seed(),
                tour.distanceSource(),
                clock(start, 0),
                tour.optimal(),
                tour.stops().isEmpty(),
                tour.stops().stream()
                        .map(stop -> StopJson.of(stop, start, languages, offline, origin))
                        .toList(),
                IntStream.range(0, tour.legs().size())
                        .mapToObj(i ->
                                LegJson.of(tour.legs().get(i), LegSteps.of(request, tour, i, languages), languages))
                        .toList(),
                ChangesJson.of(request.progress(), tour),
                SummaryJson.of(tour),
                tour.warnings(),
                alternatives.isEmpty() ? null : alternatives);
    }

    record StopJson(
            String poiId,
            String name,
            @Nullable String description,
            double lat,
            double lon,
            @Nullable Position entrance,
            int radiusMeters,
            Prominence prominence,
            @Nullable PictureJson picture,
            double arrivalMinutes,
            @Nullable String arrivalTime,
            double waitMinutes,
            Stop.Hours hours,
            @Nullable String openingHours,
            double visitMinutes,
            RiddleJson riddle) {
        static StopJson of(
                Stop stop, Optional<ZonedDateTime> start, List<String> languages, boolean offline, String origin) {
            Poi poi = stop.poi();
            String description = poi.description(languages);
            return new StopJson(
                    poi.id(),
                    poi.name(languages),
                    description.isEmpty() ? null : description,
                    poi.position().lat(),
                    poi.position().lon(),
                    poi.entrance(),
                    poi.radiusMeters(),
                    poi.prominence(),
                    PictureJson.of(poi.picture(), languages, origin),
                    minutes(stop.arrivalMinutes()),
                    clock(start, stop.arrivalMinutes()),
                    minutes(stop.waitMinutes()),
                    stop.hours(),
                    poi.openingHours().isEmpty() ? null : poi.openingHours(),
                    minutes(stop.visitMinutes()),
                    RiddleJson.of(stop.riddle(), poi, languages, offline, origin));
        }
    }

    record LegJson(
            int meters,
            double minutes,
            @Nullable String polyline,
            @Nullable List<ClosureJson> mayBeClosed,
            List<PassJson> passes,
            @Nullable List<Step> steps) {
        static LegJson of(Leg leg, @Nullable List<Step> steps, List<String> languages) {
            return new LegJson(
                    leg.meters(),
                    TourJson.minutes(leg.minutes()),
                    leg.path().isEmpty() ? null : Polyline.encode(leg.path()),
                    leg.closures().isEmpty()
                            ? null
                            : leg.closures().stream().map(ClosureJson::of).toList(),
                    leg.passes().stream()
                            .map(sight ->
                                    new PassJson(sight.poi().id(), sight.poi().name(languages), sight.atMeters()))
                            .toList(),
                    steps);
        }
    }

    record PassJson(String poiId, String name, int atMeters) {}

    /** By riddle id. */
    record ChangesJson(List<String> dropped, List<String> added) {
        static @Nullable ChangesJson of(@Nullable Progress progress, Tour tour) {
            if (progress == null) {
                return null;
            }
            List<String> now =
                    tour.stops().stream().map(stop -> stop.riddle().id()).toList();
            return new ChangesJson(
                    progress.remaining().stream()
                            .distinct()
                            .filter(id ->
                                    !now.contains(id) && !progress.visited().contains(id))
                            .toList(),
                    now.stream()
                            .filter(id -> !progress.remaining().contains(id))
                            .toList());
        }
    }

    record ClosureJson(String what, @Nullable String name, String when, int atMeters) {
        static ClosureJson of(PossibleClosure closure) {
            return new ClosureJson(
                    closure.kind() == WayKind.GATE ? "gate" : "way",
                    closure.name().isEmpty() ? null : closure.name(),
                    closure.when(),
                    closure.atMeters());
        }
    }

    record SummaryJson(
            int walkingMeters,
            double walkingMinutes,
            double waitMinutes,
            double visitMinutes,
            double totalMinutes,
            long legMeanMeters,
            long legStdDevMeters,
            long legVariance,
            double legCv,
            double coverage,
            double timeUse,
            double legError,
            double rmsde,
            double repeatRate,
            double doubleBack,
            double bunching,
            double appeal,
            double penalty) {
        static SummaryJson of(Tour tour) {
            Measures measures = tour.measures();
            return new SummaryJson(
                    tour.walkingMeters(),
                    minutes(tour.walkingMinutes()),
                    minutes(tour.waitMinutes()),
                    minutes(tour.visitMinutes()),
                    minutes(tour.totalMinutes()),
                    Math.round(tour.legMeanMeters()),
                    Math.round(Math.sqrt(tour.legVariance())),
                    Math.round(tour.legVariance()),
                    share(tour.legCv()),
                    share(measures.coverage()),
                    share(measures.timeUse()),
                    share(measures.legError()),
                    share(measures.rmsde()),
                    share(measures.repeatRate()),
                    share(measures.doubleBack()),
                    share(measures.bunching()),
                    share(measures.appeal()),
                    share(measures.penalty()));
        }
    }

    private static @Nullable String clock(Optional<ZonedDateTime> start, double minutes) {
        return start.map(time -> time.plusSeconds((long) (minutes * 60)).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME))
                .orElse(null);
    }

    /** Rounded down, so that the minutes left that an app works out from these still hold the rest of the plan. */
    private static double minutes(double value) {
        return Math.floor(value * 100 + 1e-9) / 100;
    }

    private static double share(double value) {
        return Math.round(value * 10_000) / 10_000.0;
    }
}
