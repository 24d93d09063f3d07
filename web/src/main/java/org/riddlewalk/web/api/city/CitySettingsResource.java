package org.riddlewalk.web.api.city;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.io.IOException;
import java.io.InputStream;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.removal.CityRemoval;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.web.api.json.Fields;

@Path("admin/cities/{city}")
@RolesAllowed({"editor", "admin"})
@ApplicationScoped
public class CitySettingsResource {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    SettingsSaver saver;

    @Inject
    Snapshots snapshots;

    @Inject
    CityRemoval removal;

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    public Response get(@PathParam("city") String cityId) {
        return Response.ok(CitySettingsJson.of(cities.get(cityId), categories.of(cityId)))
                .build();
    }

    /** Creates the city, or changes the settings that the body names. */
    @PUT
    @Produces(MediaType.APPLICATION_JSON)
    public Response save(@PathParam("city") String cityId, InputStream body) throws IOException {
        boolean created = saver.save(cityId, Fields.read(body, Fields.namesOf(CitySettingsJson.class)));
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(CityJson.of(snapshots.of(cityId)))
                .build();
    }

    @DELETE
    @RolesAllowed("admin")
    public void delete(@PathParam("city") String cityId, @Context SecurityContext security) {
        removal.delete(cityId, security.getUserPrincipal().getName());
    }
}
