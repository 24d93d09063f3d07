package org.riddlewalk.web.api.city;

import com.fasterxml.jackson.core.JsonProcessingException;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.riddlewalk.web.api.json.Json;

/** A JSON reply with an ETag made from its bytes, so that every node gives the same one. */
final class Tagged {
    private final byte[] json;
    private final EntityTag tag;

    Tagged(Object value) {
        try {
            json = Json.MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
        // Weak, because the server may compress the bytes.
        tag = new EntityTag(UUID.nameUUIDFromBytes(json).toString(), true);
    }

    Response answer(Request request) {
        Response.ResponseBuilder unchanged = request.evaluatePreconditions(tag);
        return (unchanged == null ? Response.ok(json) : unchanged)
                .tag(tag)
                .header(HttpHeaders.CACHE_CONTROL, "no-cache")
                .build();
    }
}
