package org.riddlewalk.web.api.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.map.MapTiles;

/** Where an app may fetch map tiles. */
@Path("map")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class MapResource {
    @Inject
    MapTiles tiles;

    public record MapJson(@Nullable String tiles, String attribution) {}

    @GET
    public MapJson get() {
        return new MapJson(tiles.getUrl().isEmpty() ? null : tiles.getUrl(), StreetsJson.OPEN_STREET_MAP);
    }
}
