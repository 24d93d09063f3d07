package org.riddlewalk.web.api.poi;

import jakarta.inject.Inject;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.PathParam;
import org.riddlewalk.domain.poi.PoiHistory;
import jakarta.enterprise.context.RequestScoped;
import jakarta.annotation.security.RolesAllowed;
import org.riddlewalk.domain.poi.internal.Undo;

import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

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
