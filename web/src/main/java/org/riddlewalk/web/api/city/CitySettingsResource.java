package org.riddlewalk.web.api.city;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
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
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.removal.CityRemoval;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.PaceJson;

@Path("admin/cities/{city}")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed({"editor", "admin"})
@ApplicationScoped
public class CitySettingsResource {
    private static final List<String> FIELDS = Stream.concat(
                    Stream.of("name", "timeZone", "languages", "holidays", "notice"), PaceJson.FIELDS.stream())
            .toList();

    @Inject
    Cities cities;

    @Inject
    Snapshots snapshots;

    @Inject
    CityRemoval removal;

    /** Creates the city, or changes the settings that the body names. */
    @PUT
    public Response save(@PathParam("city") String cityId, InputStream body) throws IOException {
        Fields fields = Fields.read(body, FIELDS);
        boolean created = cities.change(cityId, stored -> read(fields, cityId, stored));
        return Response.status(created ? Response.Status.CREATED : Response.Status.OK)
                .entity(CityJson.of(snapshots.of(cityId)))
                .build();
    }

    @DELETE
    @RolesAllowed("admin")
    public void delete(@PathParam("city") String cityId, @Context SecurityContext security) {
        removal.delete(cityId, security.getUserPrincipal().getName());
    }

    private static City read(Fields fields, String cityId, Optional<City> stored) {
        Optional<String> name = fields.text("name");
        Optional<ZoneId> timeZone = fields.text("timeZone").map(City::parseTimeZone);

        City base = stored.orElseGet(() -> City.named(
                cityId,
                name.orElseThrow(() -> fields.missing("name")),
                timeZone.orElseThrow(() -> fields.missing("timeZone"))));
        return new City(
                cityId,
                name.orElse(base.name()),
                timeZone.orElse(base.timeZone()),
                fields.texts("languages").orElse(base.languages()),
                fields.texts("holidays").orElse(base.holidays()),
                PaceJson.read(fields, base.pace()),
                fields.text("notice").orElse(base.notice()));
    }
}
