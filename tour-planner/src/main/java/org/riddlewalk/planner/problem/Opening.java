package org.riddlewalk.planner.problem;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpenSpan;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.planner.request.TourRequest;

/** When a POI is open during one tour, in seconds from its start. Unknown hours count as open. */
public final class Opening {
    /** Longer than any tour, so that a closed stop never fits. */
    public static final int NEVER = 1_000_000;

    static final Opening ALWAYS = new Opening(new int[] {0, NEVER}, new int[0]);

    private final int[] open;
    private final int[] uncertain;

    /** Each array holds pairs of from and to, in order. */
    private Opening(int[] open, int[] uncertain) {
        this.open = open;
        this.uncertain = uncertain;
    }

    static Opening of(OpeningHours hours, Position position, City city, Instant start) {
        // As far as the longest tour, so that a refusal can name a duration that would do.
        Instant horizon = start.plus(Duration.ofMinutes(TourRequest.MAX_MINUTES));
        List<OpenSpan> spans = hours.between(start, horizon, city, position);
        return new Opening(
                joined(spans, start),
                joined(spans.stream().filter(span -> !span.certain()).toList(), start));
    }

    private static int[] joined(List<OpenSpan> spans, Instant start) {
        int[] pairs = new int[2 * spans.size()];
        int size = 0;
        for (OpenSpan span : spans) {
            int from = (int) Duration.between(start, span.from()).toSeconds();
            if (size == 0 || pairs[size - 1] != from) {
                pairs[size] = from;
                size += 2;
            }
            pairs[size - 1] = (int) Duration.between(start, span.to()).toSeconds();
        }
        return Arrays.copyOf(pairs, size);
    }

    /** How long someone who comes at {@code arrival} waits for a whole visit, however long that is; or {@link #NEVER}. */
    public int waitSeconds(double arrival, int visitSeconds) {
        for (int i = 0; i < open.length; i += 2) {
            int wait = arrival >= open[i] ? 0 : (int) Math.ceil(open[i] - arrival);
            if (arrival + wait + visitSeconds <= open[i + 1]) {
                return wait;
            }
        }
        return NEVER;
    }

    public boolean certain(double from, double to) {
        for (int i = 0; i < uncertain.length; i += 2) {
            if (from < uncertain[i + 1] && to > uncertain[i]) {
                return false;
            }
        }
        return true;
    }
}
