package org.riddlewalk.web.api.tour;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.file.Attachment;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.planner.tour.Tour;
import org.riddlewalk.web.api.json.Fields;
import org.riddlewalk.web.api.json.WantedLanguages;
import org.riddlewalk.web.client.Proxies;
import org.riddlewalk.web.operating.PlanningDesk;

@Path("cities/{city}/tours")
@ApplicationScoped
public class TourResource {
    private final Proxies proxies = Proxies.configured();

    @Inject
    HttpServletRequest servletRequest;

    @Inject
    Snapshots snapshots;

    @Inject
    PlanningDesk planner;

    @POST
    @Produces({MediaType.APPLICATION_JSON, TourGeoJson.MEDIA_TYPE, TourGpx.MEDIA_TYPE})
    public Response plan(@PathParam("city") String cityId, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        CitySnapshot snapshot = snapshots.of(cityId);
        City city = snapshot.city();
        Fields fields = Fields.read(body, TourRequestJson.FIELDS);
        TourRequest request = TourRequestJson.read(fields, city);
        List<String> languages = WantedLanguages.of(fields.text("language"), headers, city);
        TourFormat format = TourFormat.acceptedBy(headers);
        if (format != TourFormat.JSON) {
            // A map file is one tour, and is of no use without its path.
            request.geometry(true).alternatives(0);
        }
        boolean offline = fields.flag("offline").orElse(false);
        Tour tour = planner.plan(proxies.client(servletRequest), snapshot, request);
        TourJson json = TourJson.of(city, request, tour, languages, offline, proxies.origin(servletRequest));
        Response.ResponseBuilder response = switch (format) {
            case JSON -> Response.ok(json);
            case GEOJSON -> Response.ok(TourGeoJson.of(json, request, tour));
            case GPX ->
                Response.ok(TourGpx.of(city.name(), json, tour))
                        .header(Attachment.HEADER, Attachment.named("riddlewalk.gpx"));
        };
        return response.type(format.mediaType())
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
