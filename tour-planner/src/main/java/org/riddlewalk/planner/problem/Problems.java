package org.riddlewalk.planner.problem;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;
import org.riddlewalk.planner.problem.internal.Night;
import org.riddlewalk.planner.problem.internal.Terms;
import org.riddlewalk.planner.problem.internal.TourWalks;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.Progress;
import org.riddlewalk.planner.request.TourRequest;

/** Turns a request into a problem, or says why it has no tour. */
public final class Problems {
    /** A famous sight this near the start or the end is a stop for whoever wishes for famous ones. */
    private static final int RIGHT_BY_METERS = 150;

    private final boolean lastResort;
    private final CitySnapshot city;
    private final TourRequest request;
    private final Network network;
    private final List<Visited> visited = new ArrayList<>();
    private final Set<String> barred;
    private final Set<String> included;

    private Problems(CitySnapshot city, TourRequest request, boolean lastResort) {
        this.lastResort = lastResort;
        this.city = city;
        this.request = request;
        network = city.network(request.profile());
        barred = new HashSet<>(request.exclude());
        included = new LinkedHashSet<>(request.include());
        Progress progress = request.progress();
        for (String id : progress == null ? List.<String>of() : progress.visited()) {
            city.poiOfRiddle(id).ifPresent(poi -> {
                visited.add(new Visited(poi, city.riddle(id).orElseThrow()));
                barred.add(poi.id());
                included.remove(poi.id());
            });
        }
    }

    /** The problem has no candidate only if the walker is replanning and can still reach the end. */
    public static Problem of(CitySnapshot city, TourRequest request) {
        return of(
                city,
                request,
                new Terms(TourWalks.of(city.network(request.profile()).walks().forOneTour()), false));
    }

    /** For the planner's own use. */
    public static Problem of(CitySnapshot city, TourRequest request, Terms terms) {
        return new Problems(city, request, terms.lastResort()).build(terms.walks());
    }

    private Problem build(TourWalks walks) {
        Refusals.checkRequest(city, network, request);
        List<Candidate> offered = offered();
        List<Candidate> matching = offered.stream().filter(this::matches).toList();
        List<List<Candidate>> mustSee =
                included.stream().map(id -> riddlesOf(id, offered)).toList();
        boolean needsStop = request.progress() == null && mustSee.isEmpty();
        if (matching.isEmpty() && needsStop) {
            throw Refusals.nothingMatches(offered, request.filter());
        }
        // A refusal for must-see POIs says how long their tour would have to be.
        Ends ends = mustSee.isEmpty()
                ? Ends.within(request.durationMinutes(), walks, request)
                : Ends.forLongestTour(walks, request);
        List<Integer> order = orderOf(mustSee, walks.later(), ends);
        List<Candidate> fitting = matching.stream()
                .map(this::withHours)
                .filter(each -> included.contains(each.poi().id()) || fits(each, ends))
                .toList();
        List<Candidate> others = mustSee.stream()
                .flatMap(List::stream)
                .filter(each -> !matches(each))
                .toList();
        if (fitting.isEmpty() && others.isEmpty()) {
            if (needsStop) {
                throw Refusals.nothingFits(walks, request, matching);
            }
            if (ends.direct / request.pace().walkingSpeedMps() > request.durationMinutes() * 60) {
                throw Refusals.tooLittleTime(
                        request,
                        Ends.forLongestTour(walks, request).direct
                                / request.pace().walkingSpeedMps(),
                        "end",
                        "the end");
            }
        }
        if (request.famous() && request.progress() == null && !lastResort) {
            order = withFamousSights(order, mustSee, fitting, walks.later(), ends);
        }
        Problem.Setting setting = new Problem.Setting(
                request,
                walks,
                ends,
                new Themes(request.filter(), fitting, others, visited),
                order,
                lostStops(matching, fitting, walks));
        return new Problem(
                setting, Stream.concat(fitting.stream(), others.stream()).toList());
    }

    /** Those of the plan that are unpublished, unmeasured, closed or cut off. */
    private int lostStops(List<Candidate> matching, List<Candidate> fitting, TourWalks walks) {
        Progress progress = request.progress();
        if (progress == null) {
            return 0;
        }
        Set<String> lost = new HashSet<>(progress.remaining());
        progress.visited().forEach(lost::remove);
        fitting.forEach(each -> lost.remove(each.riddle().id()));
        lost.removeIf(id -> city.poiOfRiddle(id)
                .filter(poi -> barred.contains(poi.id()) || included.contains(poi.id()))
                .isPresent());
        List<Candidate> unfit = matching.stream()
                .filter(each -> lost.contains(each.riddle().id()))
                .toList();
        if (unfit.isEmpty()) {
            return lost.size();
        }
        Ends far = Ends.forLongestTour(walks, request);
        long outOfTime = unfit.stream()
                .mapToDouble(each -> far.secondsAsOnlyStop(each, request.pace()) / 60)
                .filter(minutes -> minutes > request.durationMinutes() && minutes <= TourRequest.MAX_MINUTES)
                .count();
        return lost.size() - (int) outOfTime;
    }

    private List<Integer> orderOf(List<List<Candidate>> mustSee, Walks walks, Ends ends) {
        try {
            return mustSee.isEmpty() ? List.of() : MustSeeOrder.of(mustSee, walks, ends, request);
        } catch (NoTourException refusal) {
            if (!lastResort) {
                throw refusal;
            }
            return mustSee.stream()
                    .map(riddles -> riddles.get(0).site().place())
                    .toList();
        }
    }

    /** The search would pass such a sight by, since so short a leg is uneven. */
    private List<Integer> withFamousSights(
            List<Integer> order, List<List<Candidate>> mustSee, List<Candidate> fitting, Walks walks, Ends ends) {
        List<List<Candidate>> stops = new ArrayList<>(mustSee);
        List<Integer> longest = order;
        for (int[] meters :
                request.start().equals(request.end()) ? List.of(ends.fromStart) : List.of(ends.fromStart, ends.toEnd)) {
            Optional<Site> nearest = fitting.stream()
                    .map(Candidate::site)
                    .filter(site ->
                            site.poi().prominence() == Prominence.MAIN && meters[site.place()] <= RIGHT_BY_METERS)
                    .min(Comparator.comparingInt(site -> meters[site.place()]));
            if (nearest.isPresent() && !longest.contains(nearest.get().place())) {
                stops.add(fitting.stream()
                        .filter(each -> each.site().place() == nearest.get().place())
                        .toList());
                try {
                    longest = MustSeeOrder.of(stops, walks, ends, request);
                } catch (NoTourException noTimeForIt) {
                    stops.remove(stops.size() - 1);
                }
            }
        }
        return longest;
    }

    private List<Candidate> offered() {
        List<Candidate> offered = new ArrayList<>();
        for (Site site : network.sites()) {
            if (!barred.contains(site.poi().id())) {
                site.poi().riddles().forEach(riddle -> offered.add(new Candidate(site, riddle, Opening.ALWAYS)));
            }
        }
        return offered;
    }

    private boolean matches(Candidate candidate) {
        return request.filter().matches(candidate.poi(), candidate.riddle());
    }

    private Candidate withHours(Candidate candidate) {
        Instant start = request.startTime();
        if (start == null) {
            return candidate;
        }
        Site site = candidate.site();
        OpeningHours hours =
                lastResort || included.contains(site.poi().id()) ? site.hours() : Night.likelyHoursOf(site);
        return new Candidate(
                site, candidate.riddle(), Opening.of(hours, site.poi().position(), city.city(), start));
    }

    /** Any wait will do here, since other stops can fill it. */
    private boolean fits(Candidate candidate, Ends ends) {
        Pace pace = request.pace();
        double arrival = ends.fromStart[candidate.site().place()] / pace.walkingSpeedMps();
        return ends.secondsAsOnlyStop(candidate, pace)
                        + candidate.opening().waitSeconds(arrival, candidate.visitSeconds(pace))
                <= request.durationMinutes() * 60;
    }

    /** A must-see POI's riddles that match the filter, or all of them if none does. */
    private List<Candidate> riddlesOf(String poiId, List<Candidate> offered) {
        List<Candidate> all = offered.stream()
                .filter(each -> each.poi().id().equals(poiId))
                .map(this::withHours)
                .toList();
        if (all.isEmpty()) {
            String quoted = Checks.quote(poiId);
            if (request.exclude().contains(poiId)) {
                throw new InvalidInputException(
                        "include", "%s is in both include and exclude; take it out of one.".formatted(quoted));
            }
            throw city.poi(poiId).isEmpty()
                    ? new InvalidInputException(
                            "include",
                            "include has %s, which is no published POI; use a poiId as tours give it."
                                    .formatted(quoted))
                    : new NoTourException(
                            "include",
                            "%s is waiting for its distances; try again shortly, or leave it out.".formatted(quoted));
        }
        List<Candidate> matching = all.stream().filter(this::matches).toList();
        return matching.isEmpty() ? all : matching;
    }
}
