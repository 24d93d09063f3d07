package org.riddlewalk.domain.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Small values that are only ever read whole, such as translations, kept as JSON in one column. */
public final class JsonColumn {
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new SimpleModule()
                    .addSerializer(LocalDate.class, ToStringSerializer.instance)
                    .addDeserializer(LocalDate.class, new JsonDeserializer<LocalDate>() {
                        @Override
                        public LocalDate deserialize(JsonParser json, DeserializationContext context)
                                throws IOException {
                            return LocalDate.parse(json.getText());
                        }
                    }));

    private JsonColumn() {}

    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T read(String json, Class<T> type) {
        return type.cast(parse(json, JSON.constructType(type)));
    }

    public static <T> List<T> list(String json, Class<T> type) {
        List<?> values = (List<?>) parse(json, JSON.getTypeFactory().constructCollectionType(List.class, type));
        return values.stream().map(type::cast).toList();
    }

    public static <T> Map<String, T> map(String json, Class<T> type) {
        Map<?, ?> values =
                (Map<?, ?>) parse(json, JSON.getTypeFactory().constructMapType(Map.class, String.class, type));
        Map<String, T> typed = new TreeMap<>();
        values.forEach((key, value) -> typed.put((String) key, type.cast(value)));
        return typed;
    }

    private static Object parse(String json, JavaType type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
