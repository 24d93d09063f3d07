package org.riddlewalk.web.api.tour;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.Json;

/** Lends the API's own reading of a request to the benchmarks. */
public final class RequestReader {
    private RequestReader() {}

    public static TourRequest read(JsonNode json, City city) {
        try {
            InputStream body = new ByteArrayInputStream(Json.MAPPER.writeValueAsBytes(json));
            return TourRequestJson.read(Fields.read(body, TourRequestJson.FIELDS), city);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
