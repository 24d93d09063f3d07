package org.riddlewalk.web.security;

import jakarta.json.Json;
import jakarta.ws.rs.core.Response;

/** A 401 or 403 as an RFC 9457 problem. */
record Refusal(Response.Status status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    String json() {
        return Json.createObjectBuilder()
                .add("title", status.getReasonPhrase())
                .add("status", status.getStatusCode())
                .add("detail", detail)
                .build()
                .toString();
    }
}
