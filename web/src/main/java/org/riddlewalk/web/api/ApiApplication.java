package org.riddlewalk.web.api;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Map;

/** The JSON API; the container finds its resources. */
@ApplicationPath("api/v1")
public class ApiApplication extends Application {
    @Override
    public Map<String, Object> getProperties() {
        return Map.of(
                // Or JSON-B competes with our writer, and wins on some starts.
                "jersey.config.server.jsonFeature",
                "none",
                "jersey.config.server.wadl.disableWadl",
                true,
                // Or the container would put its own error page in place of a reply without a body.
                "jersey.config.server.response.setStatusOverSendError",
                true);
    }
}
