package org.riddlewalk.web.api.tour;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Languages;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.planner.TourPlanner;
import org.riddlewalk.planner.request.TourRequest;
import org.riddlewalk.web.api.json.Fields;

@Path("cities/{city}/tours")
@ApplicationScoped
public class TourResource {
    @Inject
    Snapshots snapshots;

    @Inject
    TourPlanner planner;

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public Response plan(@PathParam("city") String cityId, InputStream body) throws IOException {
        CitySnapshot snapshot = snapshots.of(cityId);
        City city = snapshot.city();
        Fields fields = Fields.read(body, TourRequestJson.FIELDS);
        TourRequest request = TourRequestJson.read(fields, city);
        List<String> languages = Stream.concat(
                        fields.text("language").map(code -> Languages.code("language", code)).stream(),
                        city.languages().stream())
                .toList();
        return Response.ok(TourJson.of(city, request, planner.plan(snapshot, request), languages))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
