package org.riddlewalk.web.api.json;

import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Languages;

/** The languages to try for a text, best first: the one asked for, those of Accept-Language, then the city's. */
public final class WantedLanguages {
    private static final int MAX_HEADER_LENGTH = 500;

    private WantedLanguages() {}

    public static List<String> of(Optional<String> asked, HttpHeaders headers, City city) {
        return Stream.of(
                        asked.map(code -> Languages.code("language", code)).stream(),
                        accepted(headers),
                        city.languages().stream())
                .flatMap(codes -> codes)
                .distinct()
                .toList();
    }

    /** A walker cannot mend their browser's header, so a malformed one counts as none. */
    private static Stream<String> accepted(HttpHeaders headers) {
        String header = headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE);
        if (header == null || header.length() > MAX_HEADER_LENGTH) {
            return Stream.empty();
        }
        try {
            return Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> range.getRange().split("-", 2)[0])
                    .filter(code -> !code.equals("*"));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Stream.empty();
        }
    }
}
