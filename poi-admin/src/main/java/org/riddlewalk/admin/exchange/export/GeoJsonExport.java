package org.riddlewalk.admin.exchange.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.poi.Poi;

/** Writes a feature for each place, with its riddles as a list among the properties. */
final class GeoJsonExport {
    private static final ObjectMapper JSON = new ObjectMapper();

    private GeoJsonExport() {}

    static void write(Catalogue catalogue, OutputStream out) throws IOException {
        Sheet sheet = new Sheet(catalogue);
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            for (Poi poi : catalogue.pois()) {
                Map<String, Object> properties = sheet.place(poi);
                properties.keySet().removeAll(List.of(Field.LAT.header(), Field.LON.header()));
                properties.put(
                        "riddles",
                        poi.riddles().stream()
                                .map(riddle -> sheet.riddle(poi, riddle))
                                .toList());
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("geometry");
                json.writeStringField("type", "Point");
                json.writeObjectField(
                        "coordinates",
                        List.of(poi.position().lon(), poi.position().lat()));
                json.writeEndObject();
                json.writeObjectField("properties", properties);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }
}
