package org.riddlewalk.web.api.distance;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.matrix.DistanceJob;

/** Starts a city's distance jobs, and tells how they went. */
@Path("admin/cities/{city}/distance-jobs")
@RolesAllowed({"operator", "admin"})
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DistanceJobsResource {
    private static final List<String> TRUTH_VALUES = List.of("true", "false");

    @Inject
    DistanceJobs jobs;

    @POST
    public Response start(
            @PathParam("city") String city,
            @QueryParam("full") @DefaultValue("false") String full,
            @Context SecurityContext security,
            @Context UriInfo uri) {
        if (!TRUTH_VALUES.contains(full)) {
            throw Checks.unknown("full", full, TRUTH_VALUES);
        }
        DistanceJob job = jobs.request(
                city, Boolean.parseBoolean(full), security.getUserPrincipal().getName());
        return Response.accepted(job)
                .location(uri.getAbsolutePathBuilder()
                        .path(String.valueOf(job.id()))
                        .build())
                .build();
    }

    @GET
    @Path("{id}")
    public DistanceJob get(@PathParam("city") String city, @PathParam("id") long id) {
        return jobs.get(city, id);
    }
}
