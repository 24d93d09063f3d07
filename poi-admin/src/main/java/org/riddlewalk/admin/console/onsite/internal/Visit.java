package org.riddlewalk.admin.console.onsite.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;

/**
 * What an editor did at one place. It may arrive days later, and more than once. The phone names a new place itself, so
 * a repeat finds it stored.
 *
 * @param base the place as the editor found it; null for a new one
 * @param tried versions that were sent without an answer coming back, any of which may be stored
 * @param overruled another editor's version, which this one has seen and chosen to overwrite
 * @param yielding whether this editor has chosen to keep the other's parts wherever they clash
 * @param checkedAtMillis when the editor marked it as checked, by the phone's clock
 */
record Visit(
        @Nullable SitePlace base,
        List<SitePlace> tried,
        SitePlace mine,
        @Nullable SitePlace overruled,
        boolean yielding,
        @Nullable Long checkedAtMillis) {

    record Clash(String label, String theirs, String mine) {}

    /** The place is to be stored only if nothing clashes. */
    record Merged(Poi place, List<Clash> clashes) {}

    Poi asNewPlace(City city, Instant now) {
        Poi place = new Poi(
                mine.id(),
                mine.position(),
                null,
                Prominence.STANDARD,
                false,
                "",
                Set.of(),
                Picture.NONE,
                Map.of(mine.language(), new PoiText(mine.name(), "")),
                List.of());
        for (Part<?> part : Part.of(mine)) {
            place = part.put().apply(place);
        }
        return checked(place, city, now);
    }

    /** Takes the parts that this editor changed, where nobody else has. */
    Merged into(Poi stored, City city, Instant now) {
        SitePlace theirs = SitePlace.of(stored, city.languages());
        List<SitePlace> earlier =
                Stream.concat(Stream.ofNullable(base), tried.stream()).toList();
        Poi place = stored;
        List<Clash> clashes = new ArrayList<>();
        for (Part<?> part : Part.of(mine)) {
            if (part.agrees(theirs, mine) || earlier.stream().allMatch(seen -> part.agrees(seen, mine))) {
                continue;
            }
            if (Stream.concat(earlier.stream(), Stream.ofNullable(overruled))
                    .anyMatch(seen -> part.agrees(seen, theirs))) {
                place = part.put().apply(place);
            } else if (!yielding) {
                clashes.add(new Clash(part.label(), part.wordsIn(theirs), part.wordsIn(mine)));
            }
        }
        return new Merged(checked(place, city, now), clashes);
    }

    /** On the day of the visit, not that of its arrival. A later check stands, and a fast clock dates nothing ahead. */
    private Poi checked(Poi place, City city, Instant now) {
        if (checkedAtMillis == null) {
            return place;
        }
        LocalDate day = LocalDate.ofInstant(
                Instant.ofEpochMilli(Math.max(0, Math.min(checkedAtMillis, now.toEpochMilli()))), city.timeZone());
        LocalDate last = place.checkedOn();
        return last != null && last.isAfter(day) ? place : place.withCheckedOn(day);
    }
}
