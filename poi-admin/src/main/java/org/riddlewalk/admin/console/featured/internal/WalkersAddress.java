package org.riddlewalk.admin.console.featured.internal;

import org.riddlewalk.admin.console.Wording;

/** Where walkers reach this server. The web module knows, as it deals with proxies. */
public interface WalkersAddress {
    /** Such as {@code https://walks.example.org}, with no slash at its end. */
    String origin();

    /** The walker's page opens this. It is all in the fragment, so no server's log shows who opened which tour. */
    default String linkTo(String cityId, String tourId) {
        return "%s/#city=%s&tour=%s".formatted(origin(), Wording.encoded(cityId), Wording.encoded(tourId));
    }

    /** Whether the address means another machine on each device, and so is of no use on a poster. */
    default boolean isLoopback() {
        return origin().matches("(?i)https?://(localhost|127\\.[\\d.]+|\\[::1])(:\\d+)?");
    }
}
