package org.riddlewalk.domain.hours;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.cache.internal.BoundedCache;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/** Opening hours in OpenStreetMap's syntax. Immutable and thread-safe. */
public final class OpeningHours {
    private static final int MAX_LENGTH = 500;
    private static final OpeningHours NOT_GIVEN = new OpeningHours(List.of(), null);
    private static final BoundedCache<String, OpeningHours> READ = new BoundedCache<>(30_000, OpeningHours::read);

    private final List<HoursRule> rules;
    private final @Nullable String fault;
    private final boolean onlyClosures;
    private final boolean namesPublicHolidays;

    private OpeningHours(List<HoursRule> rules, @Nullable String fault) {
        this.rules = rules;
        this.fault = fault;
        onlyClosures = rules.stream().allMatch(HoursRule::closes);
        namesPublicHolidays = rules.stream().anyMatch(HoursRule::namesPublicHolidays);
    }

    /** Never throws: blank or unreadable text gives unknown hours. */
    public static OpeningHours of(@Nullable String osmText) {
        if (osmText == null || osmText.isBlank()) {
            return NOT_GIVEN;
        }
        if (osmText.length() > MAX_LENGTH) {
            return new OpeningHours(
                    List.of(), "The hours are longer than %s characters; shorten them.".formatted(MAX_LENGTH));
        }
        return READ.get(osmText);
    }

    private static OpeningHours read(String text) {
        try {
            return new OpeningHours(RuleReader.read(text), null);
        } catch (InvalidInputException e) {
            return new OpeningHours(List.of(), e.getMessage());
        }
    }

    public boolean known() {
        return !rules.isEmpty();
    }

    /** Whether these hours depend on public holidays ({@code PH}), and the city lists none. */
    public boolean lacksHolidays(City city) {
        return namesPublicHolidays && city.holidays().isEmpty();
    }

    /** Why text that is not blank cannot be evaluated, and what to write instead. */
    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    /**
     * When the place is or may be open within the range: sorted, not overlapping, and with touching spans of equal
     * certainty merged. Unknown hours give one uncertain span over the whole range.
     */
    public List<OpenSpan> between(Instant from, Instant to, City city, Position position) {
        if (!from.isBefore(to)) {
            return List.of();
        }
        if (!known()) {
            return List.of(new OpenSpan(from, to, false));
        }
        List<OpenSpan> spans = new ArrayList<>();
        Locality place = Locality.of(city, position);
        LocalDate last = LocalDate.ofInstant(to, city.timeZone());
        for (LocalDate date = LocalDate.ofInstant(from, city.timeZone());
                !date.isAfter(last);
                date = date.plusDays(1)) {
            DayPlan plan = plan(date, place);
            if (lacksHolidays(city)) {
                // Most days are ordinary, so hours for holidays alone do not count as perhaps open.
                plan.doubt(plan(date, place.whereAnyDayMayBeAHoliday()));
            }
            int minute = plan.nextOpen(0);
            while (minute >= 0) {
                int change = plan.nextChange(minute);
                Instant start = instant(date, minute, city.timeZone());
                Instant end = instant(date, change, city.timeZone());
                append(spans, start.isAfter(from) ? start : from, end.isBefore(to) ? end : to, plan.isCertain(minute));
                minute = plan.nextOpen(change);
            }
        }
        return Collections.unmodifiableList(spans);
    }

    private DayPlan plan(LocalDate date, Locality place) {
        DayPlan plan = new DayPlan();
        if (onlyClosures) {
            // "Mo off" alone says nothing of the other days.
            plan.mark(0, DayPlan.MINUTES, DayPlan.Mark.GUESSED);
        }
        for (HoursRule rule : rules) {
            rule.apply(plan, date, place);
        }
        return plan;
    }

    /** The first instant at which the clocks show this minute or a later one. */
    private static Instant instant(LocalDate date, int minute, ZoneId zone) {
        LocalDateTime time = date.atStartOfDay().plusMinutes(minute);
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.toInstant(zone.getRules().getOffset(time));
    }

    private static void append(List<OpenSpan> spans, Instant from, Instant to, boolean certain) {
        if (!from.isBefore(to)) {
            return;
        }
        int last = spans.size() - 1;
        if (last >= 0
                && spans.get(last).certain() == certain
                && spans.get(last).to().equals(from)) {
            spans.set(last, new OpenSpan(spans.get(last).from(), to, certain));
        } else {
            spans.add(new OpenSpan(from, to, certain));
        }
    }
}
