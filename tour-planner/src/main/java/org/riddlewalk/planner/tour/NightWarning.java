package org.riddlewalk.planner.tour;

import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.planner.problem.internal.Night;
import org.riddlewalk.planner.request.TourRequest;

/** Tells a walker by night which stops nobody knows to be open. */
final class NightWarning {
    private NightWarning() {}

    static Optional<Warning> of(City city, TourRequest request, List<Stop> stops) {
        Instant start = request.startTime();
        if (start == null) {
            return Optional.empty();
        }
        List<String> doubtful = stops.stream()
                .filter(stop -> stop.hours() == Stop.Hours.UNKNOWN
                        && !stop.poi().attributes().contains(Attribute.OUTDOOR))
                .filter(stop -> Night.holds(LocalTime.ofInstant(
                        start.plusSeconds((long) (60 * (stop.arrivalMinutes() + stop.waitMinutes()))),
                        city.timeZone())))
                .map(stop -> stop.poi().name(city.languages()))
                .toList();
        if (doubtful.isEmpty() && !Night.holds(LocalTime.ofInstant(start, city.timeZone()))) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "night",
                "At night, indoor places whose hours are unknown are avoided."
                        + (doubtful.isEmpty()
                                ? ""
                                : " These stops may be closed too: %s.".formatted(String.join(", ", doubtful)))));
    }
}
