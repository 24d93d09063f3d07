package org.riddlewalk.web.api.distance;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.riddlewalk.distance.csv.MatrixCsv;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;

/** A city's active matrix. */
@Path("admin/cities/{city}/distances")
@RolesAllowed({"operator", "admin"})
@RequestScoped
public class DistancesResource {
    @Inject
    Snapshots snapshots;

    @GET
    public Response export(@PathParam("city") String city) {
        CitySnapshot snapshot = snapshots.of(city);
        Walks walks = snapshot.network(Profile.WALK).walks();
        if (walks.source() == DistanceSource.ESTIMATE) {
            throw new NotFoundException("%s has no measured distances; upload its streets and run a distance job."
                    .formatted(snapshot.city().name()));
        }
        StreamingOutput csv = out -> MatrixCsv.write(walks, out);
        return Response.ok(csv, "text/csv;charset=UTF-8")
                .header("Content-Disposition", "attachment; filename=\"distances.csv\"")
                .build();
    }
}
