package org.riddlewalk.web.api.distance.internal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import org.riddlewalk.distance.closure.internal.Closures;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.web.api.json.Fields;

/** The ways and areas that are closed for a period. */
@Path("admin/cities/{city}/closures")
@RolesAllowed({"operator", "admin"})
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ClosuresResource {
    @Inject
    Closures closures;

    public enum Shape {
        WAY,
        AREA
    }

    public record ClosureJson(
            long id,
            String reason,
            Shape shape,
            List<Position> points,
            Instant from,
            Instant until,
            boolean heeded,
            List<String> cutOff) {}

    @GET
    public List<ClosureJson> all(@PathParam("city") String city) {
        return closures.of(city).stream().map(closure -> json(city, closure)).toList();
    }

    @POST
    public Response add(@PathParam("city") String city, InputStream body) throws IOException {
        Fields fields = Fields.read(body, List.of("reason", "shape", "points", "from", "until"));
        Closure closure = closures.add(
                city,
                fields.text("reason").orElseThrow(() -> fields.missing("reason")),
                fields.choice("shape", Shape.class).orElseThrow(() -> fields.missing("shape")) == Shape.AREA,
                fields.objects("points", Fields.POSITION).orElseThrow(() -> fields.missing("points")).stream()
                        .map(point -> new Position(
                                point.number("lat").orElseThrow(() -> point.missing("lat")),
                                point.number("lon").orElseThrow(() -> point.missing("lon"))))
                        .toList(),
                fields.text("from").orElseGet(() -> Instant.now().toString()),
                fields.text("until").orElseThrow(() -> fields.missing("until")));
        return Response.status(Response.Status.CREATED)
                .entity(json(city, closure))
                .build();
    }

    @DELETE
    @Path("{id}")
    public void delete(@PathParam("city") String city, @PathParam("id") long id) {
        closures.delete(city, id);
    }

    private ClosureJson json(String city, Closure closure) {
        return new ClosureJson(
                closure.id(),
                closure.reason(),
                closure.area() ? Shape.AREA : Shape.WAY,
                closure.points(),
                closure.from(),
                closure.until(),
                closures.heeded(city),
                closures.cutOffBy(city, closure).stream().map(Poi::id).toList());
    }
}
