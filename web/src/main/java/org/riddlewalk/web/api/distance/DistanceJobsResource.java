package org.riddlewalk.web.api.distance;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.job.DistanceJob;
import org.riddlewalk.domain.job.DistanceJob.Kind;
import org.riddlewalk.domain.job.JobQueue;
import org.riddlewalk.web.api.json.Query;

/** Starts a city's distance jobs, tells how they go, and takes an operator's decisions on them. */
@Path("admin/cities/{city}/distance-jobs")
@RolesAllowed({"operator", "admin"})
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DistanceJobsResource {
    private static final int LISTED = 50;

    @Inject
    DistanceJobs jobs;

    @Inject
    JobQueue queue;

    @Inject
    Cities cities;

    @Context
    SecurityContext security;

    @POST
    public Response start(@PathParam("city") String city, @Context UriInfo uri) {
        Query query = new Query(uri, List.of("full", "download"));
        Kind measuring = query.flag("full") ? Kind.FULL : Kind.UPDATE;
        Kind kind = query.text("download")
                .map(from -> switch (from) {
                    case "url" -> Kind.DOWNLOAD;
                    case "overpass" -> Kind.OVERPASS;
                    default -> throw Checks.unknown("download", from, List.of("url", "overpass"));
                })
                .orElse(measuring);
        DistanceJob job = jobs.request(city, kind, user());
        return Response.accepted(job)
                .location(uri.getAbsolutePathBuilder()
                        .path(String.valueOf(job.id()))
                        .build())
                .build();
    }

    @GET
    public List<DistanceJob> history(@PathParam("city") String city) {
        return queue.of(cities.get(city).id(), LISTED);
    }

    @GET
    @Path("{id}")
    public DistanceJob get(@PathParam("city") String city, @PathParam("id") long id) {
        return jobs.get(city, id);
    }

    @POST
    @Path("{id}/cancel")
    public DistanceJob cancel(@PathParam("city") String city, @PathParam("id") long id) {
        return jobs.cancel(city, id, user());
    }

    @POST
    @Path("{id}/accept")
    public DistanceJob accept(@PathParam("city") String city, @PathParam("id") long id) {
        return jobs.accept(city, id, user());
    }

    private String user() {
        return security.getUserPrincipal().getName();
    }
}
