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
import jakarta.ws.rs.core.SecurityContext;
import java.time.Instant;
import java.util.List;
import org.riddlewalk.distance.internal.RestoreLosses;
import org.riddlewalk.distance.internal.RestorePreview;
import org.riddlewalk.distance.job.DistanceJobs;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.matrix.MatrixVersion;
import org.riddlewalk.domain.matrix.MatrixVersions;
import org.riddlewalk.domain.poi.Poi;

/** A city's stored matrices, and the way back to an earlier one. */
@Path("admin/cities/{city}/matrix-versions")
@RolesAllowed({"operator", "admin"})
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class MatrixVersionsResource {
    @Inject
    DistanceJobs jobs;

    @Inject
    MatrixVersions versions;

    @Inject
    Cities cities;

    @Inject
    RestorePreview preview;

    /** As {@link RestoreLosses}, with POIs by their ids. */
    public record LossesJson(
            int poisInTours,
            List<String> unmeasured,
            boolean measuredAgain,
            List<String> unreachable,
            List<Profile> profiles) {}

    public record VersionJson(
            long id,
            MatrixVersion.State state,
            DistanceSource source,
            List<Profile> profiles,
            int poiCount,
            Instant madeAt) {}

    @GET
    public List<VersionJson> all(@PathParam("city") String city) {
        return versions.of(cities.get(city).id()).stream()
                .map(each -> new VersionJson(
                        each.id(), each.state(), each.source(), each.profiles(), each.places(), each.madeAt()))
                .toList();
    }

    @GET
    @Path("{id}/losses")
    public LossesJson losses(@PathParam("city") String city, @PathParam("id") long id) {
        RestoreLosses losses = preview.of(city, id);
        return new LossesJson(
                losses.poisInTours(),
                losses.unmeasured().stream().map(Poi::id).toList(),
                losses.measuredAgain(),
                losses.unreachable().stream().map(Poi::id).toList(),
                losses.profiles());
    }

    @POST
    @Path("{id}/restore")
    public List<VersionJson> restore(
            @PathParam("city") String city, @PathParam("id") long id, @Context SecurityContext security) {
        jobs.restore(city, id, security.getUserPrincipal().getName());
        return all(city);
    }
}
