package org.riddlewalk.planner.problem;

import java.util.ArrayList;
import java.util.List;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Network;
import org.riddlewalk.domain.snapshot.Site;
import org.riddlewalk.planner.request.TourRequest;

/** Turns a request into a problem, or says why it has no tour. */
public final class Problems {
    private Problems() {}

    public static Problem of(CitySnapshot city, TourRequest request) {
        Network network = city.network(request.profile());
        Refusals.checkRequest(city, network, request);
        List<Candidate> matching = new ArrayList<>();
        for (Site site : network.sites()) {
            for (Riddle riddle : site.poi().riddles()) {
                if (request.filter().matches(site.poi(), riddle)) {
                    matching.add(new Candidate(site, riddle));
                }
            }
        }
        if (matching.isEmpty()) {
            throw Refusals.nothingMatches(network, request.filter());
        }
        double seconds = request.durationMinutes() * 60;
        Ends ends = new Ends(network.walks(), request, (int)
                Math.ceil(seconds * request.pace().walkingSpeedMps()));
        List<Candidate> candidates = matching.stream()
                .filter(candidate -> secondsAsOnlyStop(candidate, ends, request.pace()) <= seconds)
                .toList();
        if (candidates.isEmpty()) {
            throw Refusals.tooLittleTime(network, request, matching);
        }
        return new Problem(request, network.walks(), ends, candidates, new Themes(request.filter(), candidates));
    }

    static double secondsAsOnlyStop(Candidate candidate, Ends ends, Pace pace) {
        return ends.via(candidate.site().place()) / pace.walkingSpeedMps()
                + Problem.visitSeconds(pace, candidate.riddle());
    }
}
