package org.riddlewalk.web.api.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

@Path("cities")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class CityResource {
    // Each is worked out once for a snapshot, and goes with it.
    private final Map<CitySnapshot, CityJson> cities = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<CitySnapshot, Tagged> streets = Collections.synchronizedMap(new WeakHashMap<>());

    @Inject
    Snapshots snapshots;

    @GET
    public Response all(@Context Request request) {
        return new Tagged(snapshots.all().stream().map(this::json).toList()).answer(request);
    }

    @GET
    @Path("{city}")
    public Response one(@PathParam("city") String cityId, @Context Request request) {
        return new Tagged(json(snapshots.of(cityId))).answer(request);
    }

    @GET
    @Path("{city}/streets")
    public Response streets(@PathParam("city") String cityId, @Context Request request) {
        return streets.computeIfAbsent(snapshots.of(cityId), city -> new Tagged(StreetsJson.of(city)))
                .answer(request);
    }

    private CityJson json(CitySnapshot city) {
        return cities.computeIfAbsent(city, CityJson::of);
    }
}
