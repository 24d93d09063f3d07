package org.riddlewalk.web.api.gate;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.store.Settings;
import org.riddlewalk.web.client.Allowance;
import org.riddlewalk.web.client.Proxies;

/** The operator's settings for the public routes. A bad one stops the start. */
@ApplicationScoped
class PublicRules {
    private static final Pattern ORIGIN = Pattern.compile("\\*|[a-z][a-z0-9+.-]*://[^/\\s]+");
    private static final Set<String> COUNTED_APART = Set.of(
            "map",
            "cities/streets",
            "cities/map",
            "cities/tours",
            "cities/places",
            "cities/search",
            "cities/riddles/hints",
            "cities/riddles/answers",
            "cities/riddles/outcomes",
            "cities/featured-tours");

    private final List<String> origins = Settings.list("cors.origins");
    private final int perMinute = Settings.number("rate.limit", 120, 0, 1_000_000);
    private final Allowance allowance = new Allowance(perMinute, Duration.ofMinutes(1));
    private final Proxies proxies = Proxies.configured();

    void check(@Observes Startup event) {
        for (String origin : origins) {
            if (!ORIGIN.matcher(origin).matches()) {
                throw new InvalidInputException(
                        "RIDDLEWALK_CORS_ORIGINS",
                        "RIDDLEWALK_CORS_ORIGINS has %s; list origins with no path, such as https://app.example.org, or give *."
                                .formatted(Checks.quote(origin)));
            }
        }
    }

    /** What to answer as Access-Control-Allow-Origin, if the origin may call. */
    Optional<String> allowedOrigin(@Nullable String origin) {
        return origins.stream()
                .filter(allowed -> allowed.equals("*") || allowed.equalsIgnoreCase(origin))
                .findFirst()
                .map(allowed -> allowed.equals("*") ? allowed : origin);
    }

    int perMinute() {
        return perMinute;
    }

    /** Counts the request, and returns 0 or the seconds that its client must wait. */
    long secondsToWait(HttpServletRequest request, List<String> path) {
        return perMinute == 0 ? 0 : allowance.take(proxies.client(request) + " " + route(path));
    }

    /**
     * Each route that the walker's page calls is counted by itself. Counted together, a class of 30 behind one address
     * would use up the default by opening the page and planning once, and could then answer no riddle.
     */
    private static String route(List<String> path) {
        // Every other segment is an id.
        String route = IntStream.range(0, path.size())
                .filter(i -> i % 2 == 0)
                .mapToObj(path::get)
                .filter(segment -> !segment.isEmpty())
                .collect(Collectors.joining("/"));
        return COUNTED_APART.contains(route) ? route : "";
    }
}
