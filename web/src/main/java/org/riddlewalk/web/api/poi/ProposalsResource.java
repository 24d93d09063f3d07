package org.riddlewalk.web.api.poi;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.internal.Imported;
import org.riddlewalk.admin.proposal.internal.CityProposals;
import org.riddlewalk.admin.proposal.internal.Proposals;
import org.riddlewalk.web.api.json.Query;

/** Takes what the console would have ticked. */
@Path("admin/cities/{city}/proposals")
@RequestScoped
@RolesAllowed({"editor", "admin"})
public class ProposalsResource {
    @Inject
    CityProposals source;

    @Inject
    PoiImporter importer;

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public ImportReport propose(@PathParam("city") String city, @Context UriInfo uri) throws IOException {
        boolean dryRun = new Query(uri, List.of("dryRun")).flag("dryRun");
        Proposals proposals = source.of(city);
        Function<Catalogue, ImportPlan> planner = stored -> proposals.plan(stored, proposal -> !proposal.lonely());
        return ImportReport.of(
                dryRun ? new Imported(planner.apply(importer.catalogue(city)), null) : importer.store(city, planner),
                dryRun);
    }
}
