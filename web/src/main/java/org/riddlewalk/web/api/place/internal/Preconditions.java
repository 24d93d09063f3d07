package org.riddlewalk.web.api.place.internal;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.web.api.error.ProblemJson;

/**
 * A request's If-Match and If-None-Match. A tag that is marked as weak counts too, because a proxy that compresses a
 * reply marks its tag so.
 */
record Preconditions(@Nullable String ifMatch, @Nullable String ifNoneMatch) {

    static Preconditions of(HttpHeaders headers) {
        return new Preconditions(
                headers.getHeaderString(HttpHeaders.IF_MATCH), headers.getHeaderString(HttpHeaders.IF_NONE_MATCH));
    }

    /** Whether the client says that it has this version already. */
    boolean has(Poi stored) {
        return ifNoneMatch != null && names(ifNoneMatch, stored);
    }

    void checkWrite(Optional<Poi> stored) {
        if (stored.isEmpty()) {
            if (ifMatch != null) {
                throw failed(
                        "The place is not there, or was deleted since you read it; leave If-Match out to create it.");
            }
        } else if (ifMatch != null && !names(ifMatch, stored.get())) {
            throw failed(
                    "The place has changed since you read it; GET it again, and send your change with its new ETag in If-Match.");
        } else if (has(stored.get())) {
            throw failed(
                    "A place has this id already; choose another, or leave If-None-Match out to change that place.");
        }
    }

    private static boolean names(String header, Poi stored) {
        String tag = PlaceJson.of(stored).tag().getValue();
        return Arrays.stream(header.split(",", -1))
                .map(given -> given.strip().replaceAll("^W/|\"", ""))
                .anyMatch(given -> given.equals("*") || given.equals(tag));
    }

    private static WebApplicationException failed(String detail) {
        int status = Response.Status.PRECONDITION_FAILED.getStatusCode();
        return new WebApplicationException(
                ProblemJson.of(status, detail).response().build());
    }
}
