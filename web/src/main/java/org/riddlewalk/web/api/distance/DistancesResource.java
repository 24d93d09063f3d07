package org.riddlewalk.web.api.distance;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.riddlewalk.distance.csv.MatrixCsv;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.Attachment;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.snapshot.CitySnapshot;
import org.riddlewalk.domain.snapshot.Snapshots;
import org.riddlewalk.web.api.json.Query;

/** A city's active matrix. */
@Path("admin/cities/{city}/distances")
@RolesAllowed({"operator", "admin"})
@RequestScoped
public class DistancesResource {
    @Inject
    Snapshots snapshots;

    @Inject
    DistanceJobs jobs;

    /** Answers with the job that records it: succeeded, or held if the matrix looks wrong. */
    @PUT
    @Produces(MediaType.APPLICATION_JSON)
    public DistanceJob replace(@PathParam("city") String city, @Context SecurityContext security, InputStream body)
            throws IOException {
        return jobs.takeMatrixFile(city, body, security.getUserPrincipal().getName());
    }

    @GET
    public Response export(@PathParam("city") String city, @Context UriInfo uri) {
        Profile profile = new Query(uri, List.of("profile"))
                .text("profile")
                .map(key -> Keys.parse(Profile.class, "profile", key))
                .orElse(Profile.WALK);
        CitySnapshot snapshot = snapshots.of(city);
        Walks walks = snapshot.network(profile).walks();
        if (walks.source() == DistanceSource.ESTIMATE) {
            throw new NotFoundException("%s has no measured distances; upload its streets and run a distance job."
                    .formatted(snapshot.city().name()));
        }
        StreamingOutput csv = out -> MatrixCsv.write(walks, out);
        return Response.ok(csv, "text/csv;charset=UTF-8")
                .header(Attachment.HEADER, Attachment.named("distances.csv"))
                .build();
    }
}
