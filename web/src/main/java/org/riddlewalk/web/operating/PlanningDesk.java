package org.riddlewalk.web.operating;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import java.util.Optional;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.eclipse.microprofile.metrics.Tag;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.planner.TourPlanner;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.web.api.error.ProblemJson;

/** The planner behind a limit on load. It counts times and outcomes by strategy, and nothing else of a request. */
@ApplicationScoped
public class PlanningDesk {
    /** With those waiting, this is well under the server's 200 threads. */
    private static final int MAX_CORES = 63;

    private static final int WAITING = 32;

    private final Admission admission = new Admission(
            new Seating(Math.min(MAX_CORES, Runtime.getRuntime().availableProcessors()), WAITING, System::nanoTime));

    @Inject
    TourPlanner planner;

    @Inject
    MetricRegistry metrics;

    /** For callers within the server, who count as one client. */
    public Tour plan(CitySnapshot city, TourRequest request) {
        return plan("", city, request);
    }

    /** {@code client} is the same for all requests that are to share one part of the planning time. */
    public Tour plan(String client, CitySnapshot city, TourRequest request) {
        Tag strategy = new Tag("strategy", Keys.of(request.strategy()));
        String outcome = "failed";
        try {
            Optional<Tour> tour = admission.run(client, () -> timed(city, request, strategy));
            outcome = tour.isPresent() ? "planned" : "shed";
            return tour.orElseThrow(
                    () -> new WebApplicationException(ProblemJson.of(503, "The server is busy; try again in a second.")
                            .response()
                            .build()));
        } catch (NoTourException | InvalidInputException e) {
            outcome = "refused";
            throw e;
        } finally {
            metrics.counter("riddlewalk_tours", strategy, new Tag("outcome", outcome))
                    .inc();
        }
    }

    private Tour timed(CitySnapshot city, TourRequest request, Tag strategy) {
        long began = System.nanoTime();
        Tour tour = planner.plan(city, request);
        // No timer: Payara 6 reports its quantiles in nanoseconds under a name that says seconds.
        metrics.histogram("riddlewalk_planning_microseconds", strategy).update((System.nanoTime() - began) / 1000);
        return tour;
    }
}
