package org.riddlewalk.domain.text.internal;

import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;

/** The languages that a city's files are likely to be written in. */
public final class LocalLanguages {
    private LocalLanguages() {}

    /** The main language of the time zone's country, then the city's own. */
    public static List<String> of(City city) {
        return Stream.concat(ofZone(city.timeZone().getId()).stream(), city.languages().stream())
                .distinct()
                .toList();
    }

    private static Optional<String> ofZone(String zone) {
        if (TimeZone.getCanonicalID(zone) == null || !zone.contains("/")) {
            return Optional.empty();
        }
        return Optional.of(ULocale.addLikelySubtags(new ULocale("und_" + TimeZone.getRegion(zone)))
                .getLanguage());
    }
}
