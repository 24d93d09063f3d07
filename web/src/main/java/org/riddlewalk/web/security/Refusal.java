package org.riddlewalk.web.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.security.enterprise.AuthenticationStatus;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.Response;
import java.io.IOException;

/** A refused login or request as an RFC 9457 problem. */
record Refusal(Response.Status status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    AuthenticationStatus send(HttpServletResponse response) throws IOException {
        response.setStatus(status.getStatusCode());
        response.setContentType(MEDIA_TYPE);
        response.getOutputStream().write(json().getBytes(UTF_8));
        return AuthenticationStatus.SEND_FAILURE;
    }

    String json() {
        return Json.createObjectBuilder()
                .add("title", status.getReasonPhrase())
                .add("status", status.getStatusCode())
                .add("detail", detail)
                .build()
                .toString();
    }
}
