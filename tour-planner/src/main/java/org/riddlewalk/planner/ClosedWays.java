package org.riddlewalk.planner;

import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.distance.internal.Streets;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.hours.OpenSpan;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.problem.internal.TourWalks;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Leg;
import org.riddlewalk.planner.tour.Stop;
import org.riddlewalk.planner.tour.Tour;

/**
 * Keeps a timed tour off ways while they are closed. Distances that change by the minute would make every search far slower.
 * So a tour is planned as if ways that close or open meanwhile were open. If it then meets one that is closed, it is planned
 * again without that one.
 */
final class ClosedWays {
    /** After so many tries, all that is closed at any time during the tour is avoided. */
    private static final int TRIES = 3;

    /** A walker who is a little early or late should not stand before a locked gate. */
    private static final int MARGIN_SECONDS = 300;

    private final Streets streets;
    private final TourRequest request;
    private final Instant start;
    private final List<List<OpenSpan>> closedSpans;
    private final BitSet onFirstLeg = new BitSet();
    private final BitSet later = new BitSet();
    private final BitSet sometimes = new BitSet();

    private ClosedWays(Streets streets, City city, TourRequest request, Instant start) {
        this.streets = streets;
        this.request = request;
        this.start = start;
        Instant end = start.plusSeconds((long) Math.ceil(request.durationMinutes() * 60));
        closedSpans = streets.restrictions().stream()
                .map(each -> each.closedBetween(start, end, city))
                .toList();
        for (int number = 0; number < closedSpans.size(); number++) {
            List<OpenSpan> spans = closedSpans.get(number);
            sometimes.set(number, !spans.isEmpty());
            later.set(number, spans.contains(new OpenSpan(start, end, true)));
        }
        onFirstLeg.or(later);
    }

    static Tour plan(CitySnapshot city, TourRequest request, Function<TourWalks, Tour> planner) {
        Walks walks = city.network(request.profile()).walks().forOneTour();
        Instant start = request.startTime();
        return start != null && walks instanceof Streets streets
                ? new ClosedWays(streets, city.city(), request, start).plan(planner)
                : planner.apply(TourWalks.of(walks));
    }

    private Tour plan(Function<TourWalks, Tour> planner) {
        for (int attempt = 1; ; attempt++) {
            Tour tour = attempt(planner);
            BitSet metFirst = new BitSet();
            BitSet metLater = new BitSet();
            Stream.concat(Stream.of(tour), tour.alternatives().stream())
                    .forEach(each -> findClosed(each, metFirst, metLater));
            metFirst.andNot(onFirstLeg);
            metLater.andNot(later);
            if (metFirst.isEmpty() && metLater.isEmpty()) {
                return tour;
            }
            onFirstLeg.or(metFirst);
            later.or(attempt < TRIES ? metLater : sometimes);
        }
    }

    private Tour attempt(Function<TourWalks, Tour> planner) {
        Walks rest = streets.avoiding(later);
        try {
            return planner.apply(new TourWalks(onFirstLeg.equals(later) ? rest : streets.avoiding(onFirstLeg), rest));
        } catch (NoTourException refusal) {
            if ((onFirstLeg.isEmpty() && later.isEmpty())
                    || refusal.leastDurationMinutes() != null
                    || !refusal.field().matches("start|end|include")) {
                throw refusal;
            }
            throw new NoTourException(
                    refusal.field(),
                    refusal.getMessage() + " Some gates or ways are closed then, so another startTime may help.");
        }
    }

    private void findClosed(Tour tour, BitSet metFirst, BitSet metLater) {
        for (int number = 0; number < tour.legs().size(); number++) {
            Leg leg = tour.legs().get(number);
            Trail trail = Objects.requireNonNull(leg.trail());
            Stop before = number == 0 ? null : tour.stops().get(number - 1);
            double leaves =
                    before == null ? 0 : 60 * (before.arrivalMinutes() + before.waitMinutes() + before.visitMinutes());
            double[] along = trail.metersAlong(leg.meters());
            double speed = request.pace().walkingSpeedMps();
            for (int stretch = 0; stretch < trail.stretches().size(); stretch++) {
                Trail.Stretch part = trail.stretches().get(stretch);
                for (int restriction : part.restrictions()) {
                    if (isClosed(
                            restriction,
                            leaves + along[part.firstPoint()] / speed,
                            leaves + along[trail.lastPointOf(stretch)] / speed)) {
                        (number == 0 ? metFirst : metLater).set(restriction);
                    }
                }
            }
        }
    }

    /** The margin grows from nothing, since the first steps are certain. */
    private boolean isClosed(int restriction, double fromSeconds, double toSeconds) {
        double margin = Math.min(MARGIN_SECONDS, toSeconds / 4);
        Instant from = start.plusSeconds((long) (fromSeconds - margin));
        Instant to = start.plusSeconds((long) Math.ceil(toSeconds + margin));
        return closedSpans.get(restriction).stream()
                .anyMatch(span -> !span.from().isAfter(to) && span.to().isAfter(from));
    }
}
