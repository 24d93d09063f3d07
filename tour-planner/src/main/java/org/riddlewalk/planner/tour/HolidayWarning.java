package org.riddlewalk.planner.tour;

import java.util.Arrays;
import java.util.Optional;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.planner.problem.Problem;

/** Says so when a tour's opening hours depend on holidays that the city does not list. */
final class HolidayWarning {
    private HolidayWarning() {}

    static Optional<Warning> of(City city, Problem problem, int[] route) {
        if (!problem.timed()) {
            return Optional.empty();
        }
        long stops = Arrays.stream(route)
                .mapToObj(node -> OpeningHours.of(problem.candidate(node).poi().openingHours()))
                .filter(hours -> hours.lacksHolidays(city))
                .count();
        if (stops == 0) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "holidays-unknown",
                "The hours of %s depend on public holidays, and this city lists none. The tour is planned for an ordinary day."
                        .formatted(stops == 1 ? "1 stop" : stops + " stops")));
    }
}
