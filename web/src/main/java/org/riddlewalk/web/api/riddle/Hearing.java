package org.riddlewalk.web.api.riddle;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.feedback.internal.Reason;
import org.riddlewalk.domain.feedback.internal.StreetCounts;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.web.api.error.ProblemJson;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.client.Allowance;
import org.riddlewalk.web.client.Proxies;

/** Takes what walkers tell of riddles, within limits that hold whatever the general rate limit is. */
@ApplicationScoped
class Hearing {
    private static final int REPORTS_PER_HOUR = 20;

    /** Enough for a class of 30 behind one address. */
    private static final int OUTCOMES_PER_HOUR = 300;

    /** Counting waits for the database, as behind a long import, and must not take the threads that plan tours. */
    private static final int MOST_AT_ONCE = 32;

    // By client alone: with the riddle in the key, memory would hold who has been where.
    private final Allowance reports = new Allowance(REPORTS_PER_HOUR, Duration.ofHours(1));
    private final Allowance outcomes = new Allowance(OUTCOMES_PER_HOUR, Duration.ofHours(1));
    private final Semaphore turns = new Semaphore(MOST_AT_ONCE);
    private final Proxies proxies = Proxies.configured();

    @Inject
    StreetCounts counts;

    @Inject
    HttpServletRequest request;

    /** Reads the body's one field, which must name an outcome or, if not {@code outcome}, a fault. */
    static Reason read(InputStream body, String field, boolean outcome) throws IOException {
        Fields fields = Fields.read(body, List.of(field));
        String given = fields.text(field).orElseThrow(() -> fields.missing(field));
        List<String> allowed = Arrays.stream(Reason.values())
                .filter(reason -> reason.isOutcome() == outcome)
                .map(Keys::of)
                .toList();
        if (!allowed.contains(given)) {
            throw Checks.unknown(field, given, allowed);
        }
        return Keys.parse(Reason.class, field, given);
    }

    Response hear(City city, Riddle riddle, Reason reason) {
        if (reason.isOutcome() && !city.countOutcomes()) {
            return notCounted(city);
        }
        long seconds = (reason.isOutcome() ? outcomes : reports).take(proxies.client(request));
        if (seconds > 0) {
            String limit = reason.isOutcome() ? OUTCOMES_PER_HOUR + " outcomes" : REPORTS_PER_HOUR + " reports";
            return ProblemJson.of(429, "The limit is %s an hour; try again in %s s.".formatted(limit, seconds))
                    .response()
                    .header(HttpHeaders.RETRY_AFTER, seconds)
                    .build();
        }
        if (!turns.tryAcquire()) {
            return ProblemJson.of(503, "The server is busy; try again in a second.")
                    .response()
                    .build();
        }
        try {
            return counts.add(city.id(), riddle.id(), reason)
                    ? Response.noContent().build()
                    : notCounted(city);
        } finally {
            turns.release();
        }
    }

    private static Response notCounted(City city) {
        return ProblemJson.of(
                        409,
                        "%s does not count outcomes, so nothing was kept; send them only while the city's countOutcomes is true."
                                .formatted(city.name()))
                .response()
                .build();
    }
}
