package org.riddlewalk.domain.distance.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.OpenSpan;
import org.riddlewalk.domain.hours.OpeningHours;

/**
 * A way's or a gate's times, in the syntax of opening hours. Either may be empty.
 *
 * @param open it is closed at all other times
 * @param closed it is closed then, even within {@code open}
 * @param near for sunrise and sunset
 */
public record WayHours(String open, String closed, Position near) implements Restriction {
    @Override
    public List<OpenSpan> closedBetween(Instant from, Instant to, City city) {
        List<OpenSpan> spans = new ArrayList<>();
        Instant shut = from;
        for (OpenSpan span : OpeningHours.of(open).between(from, to, city, near)) {
            addUnlessEmpty(spans, shut, span.from());
            shut = span.to();
        }
        addUnlessEmpty(spans, shut, to);
        OpeningHours.of(closed).between(from, to, city, near).stream()
                .filter(OpenSpan::certain)
                .forEach(spans::add);
        spans.sort(Comparator.comparing(OpenSpan::from));
        return spans;
    }

    private static void addUnlessEmpty(List<OpenSpan> spans, Instant from, Instant to) {
        if (from.isBefore(to)) {
            spans.add(new OpenSpan(from, to, true));
        }
    }

    @Override
    public boolean known() {
        return OpeningHours.of(open).fault().isEmpty()
                && OpeningHours.of(closed).fault().isEmpty();
    }

    @Override
    public String when(ZoneId zone) {
        return Stream.of(open.isEmpty() ? "" : "open " + open, closed.isEmpty() ? "" : "closed " + closed)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
