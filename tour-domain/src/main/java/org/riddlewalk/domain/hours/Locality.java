package org.riddlewalk.domain.hours;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Function;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.hours.DaySelector.Match;

/** What hours depend on besides the date: the clock, the sun and the holidays of a place. */
record Locality(ZoneId zone, Position position, Function<LocalDate, Match> publicHoliday) {
    static Locality of(City city, Position position) {
        return new Locality(city.timeZone(), position, date -> city.isHoliday(date) ? Match.YES : Match.NO);
    }

    Locality whereAnyDayMayBeAHoliday() {
        return new Locality(zone, position, date -> Match.PERHAPS);
    }
}
