package org.riddlewalk.web.api.docs;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.riddlewalk.web.api.json.Json;

/** The hand-written API description, as JSON. */
@Path("openapi.json")
@ApplicationScoped
public class OpenApiResource {
    private byte[] json = {};

    @PostConstruct
    void read() {
        try (InputStream yaml = OpenApiResource.class.getResourceAsStream("/META-INF/openapi.yaml")) {
            json = Json.MAPPER.writeValueAsBytes(new YAMLMapper().readTree(yaml));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] get() {
        return json;
    }
}
