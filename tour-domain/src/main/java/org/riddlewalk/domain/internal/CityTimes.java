package org.riddlewalk.domain.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Reads an ISO date and time, on the city's clock unless it has an offset. */
public final class CityTimes {
    private CityTimes() {}

    public static Instant parse(String field, String text, ZoneId zone) {
        Instant time;
        try {
            time = DateTimeFormatter.ISO_DATE_TIME.parseBest(text, ZonedDateTime::from, LocalDateTime::from)
                            instanceof ZonedDateTime zoned
                    ? zoned.toInstant()
                    : onCityClock(field, text, zone);
        } catch (DateTimeException e) {
            throw refusal(
                    field,
                    text,
                    "; write it as 2027-05-01T10:00 for the city's time, or with an offset such as +02:00");
        }
        if (time.isBefore(Instant.parse("2000-01-01T00:00:00Z"))
                || time.isAfter(Instant.parse("2100-01-01T00:00:00Z"))) {
            throw refusal(field, text, "; give a year from 2000 to 2099");
        }
        return time.truncatedTo(ChronoUnit.SECONDS);
    }

    private static Instant onCityClock(String field, String text, ZoneId zone) {
        LocalDateTime local = LocalDateTime.parse(text);
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        if (offsets.isEmpty()) {
            throw refusal(field, text, ", which the clocks skip in %s; choose a time an hour later".formatted(zone));
        }
        if (offsets.size() > 1) {
            throw refusal(
                    field,
                    text,
                    ", which comes twice in %s as the clocks go back; add the offset %s or %s"
                            .formatted(zone, offsets.get(0), offsets.get(1)));
        }
        return local.toInstant(offsets.get(0));
    }

    private static InvalidInputException refusal(String field, String text, String cure) {
        return new InvalidInputException(field, field + " is " + Checks.quote(text) + cure + ".");
    }
}
