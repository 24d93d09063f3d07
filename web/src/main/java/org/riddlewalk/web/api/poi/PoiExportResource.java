package org.riddlewalk.web.api.poi;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.riddlewalk.admin.exchange.export.ExportFormat;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.city.Categories;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Pois;

/** Hands out a city's POIs and riddles as a file, drafts included. */
@Path("admin/cities/{city}/pois/export")
@RequestScoped
@RolesAllowed({"editor", "admin"})
public class PoiExportResource {
    @Inject
    Cities cities;

    @Inject
    Categories categories;

    @Inject
    Pois pois;

    @GET
    public Response exportFile(@PathParam("city") String city, @QueryParam("format") @DefaultValue("csv") String key) {
        ExportFormat format = Keys.parse(ExportFormat.class, "format", key.toLowerCase(Locale.ROOT));
        Catalogue catalogue = new Catalogue(cities.get(city), categories.of(city), pois.of(city));
        StreamingOutput file = out -> format.write(catalogue, out);
        String name = URLEncoder.encode(city + "-pois." + format.extension(), StandardCharsets.UTF_8);
        return Response.ok(file, format.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"%s\"; filename*=UTF-8''%s".formatted(name, name))
                .build();
    }
}
