package org.riddlewalk.web.api.distance.internal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.riddlewalk.distance.internal.JobCost;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.job.DistanceJob.Kind;

/** What a job would cost at GraphHopper's hosted service, before it is started. */
@Path("admin/cities/{city}/distance-cost")
@RolesAllowed({"operator", "admin"})
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class DistanceCostResource {
    @Inject
    DistanceJobs jobs;

    public record CostsJson(JobCost update, JobCost full) {}

    @GET
    public CostsJson get(@PathParam("city") String city) {
        return new CostsJson(jobs.cost(city, Kind.UPDATE), jobs.cost(city, Kind.FULL));
    }
}
