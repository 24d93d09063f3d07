package org.riddlewalk.web.api.error;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.store.StoreFault;
import org.riddlewalk.planner.request.NoTourException;
import org.riddlewalk.web.api.json.Json;

/** An error as RFC 9457 has it, with the field to change. */
public record ProblemJson(
        String title,
        int status,
        String detail,
        @Nullable String field,
        @Nullable Integer leastDurationMinutes) {
    private static final String MEDIA_TYPE = "application/problem+json";
    private static final int UNPROCESSABLE = 422;
    private static final int RETRY_SECONDS = 1;

    public static ProblemJson of(int status, String detail) {
        return of(status, detail, null);
    }

    static ProblemJson of(int status, String detail, @Nullable String field) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new ProblemJson(known == null ? "Error" : known.getReasonPhrase(), status, detail, field, null);
    }

    static ProblemJson of(NoTourException refusal) {
        return new ProblemJson(
                "Unprocessable Content",
                UNPROCESSABLE,
                String.valueOf(refusal.getMessage()),
                refusal.field(),
                refusal.leastDurationMinutes());
    }

    static ProblemJson of(StoreFault fault) {
        return switch (fault) {
            case AWAY, BUSY -> of(503, fault.advice());
            case FULL -> new ProblemJson("Insufficient Storage", 507, fault.advice(), null, null);
            case NUL_IN_TEXT -> of(400, fault.advice());
        };
    }

    public Response.ResponseBuilder response() {
        Response.ResponseBuilder response =
                Response.status(status).type(MEDIA_TYPE).entity(this);
        return status == HttpServletResponse.SC_SERVICE_UNAVAILABLE
                ? response.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS)
                : response;
    }

    /** For what is refused before it reaches the API. */
    public void send(HttpServletResponse response) throws IOException {
        setStatusOf(response);
        response.setContentType(MEDIA_TYPE);
        Json.MAPPER.writeValue(response.getOutputStream(), this);
    }

    void setStatusOf(HttpServletResponse response) {
        response.setStatus(status);
        if (status == HttpServletResponse.SC_SERVICE_UNAVAILABLE) {
            response.setIntHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
    }
}
