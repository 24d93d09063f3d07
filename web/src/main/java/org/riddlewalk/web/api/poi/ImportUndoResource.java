package org.riddlewalk.web.api.poi;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.riddlewalk.domain.poi.PoiHistory;
import org.riddlewalk.domain.poi.internal.Undo;

/** Takes an import back. */
@Path("admin/cities/{city}/pois/imports/{importId}/undo")
@RequestScoped
@RolesAllowed({"editor", "admin"})
public class ImportUndoResource {
    @Inject
    Undo undo;

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public PoiHistory.Undone undo(@PathParam("city") String city, @PathParam("importId") long importId) {
        return undo.revision(city, importId);
    }
}
