package org.riddlewalk.web.api.city;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.riddlewalk.domain.snapshot.Snapshots;

@Path("cities")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class CityResource {
    @Inject
    Snapshots snapshots;

    @GET
    public Response all() {
        return Response.ok(snapshots.all().stream().map(CityJson::of).toList()).build();
    }

    @GET
    @Path("{city}")
    public Response one(@PathParam("city") String cityId) {
        return Response.ok(CityJson.of(snapshots.of(cityId))).build();
    }
}
