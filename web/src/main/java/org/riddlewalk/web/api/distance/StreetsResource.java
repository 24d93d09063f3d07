package org.riddlewalk.web.api.distance;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.SecurityContext;
import java.io.IOException;
import java.io.InputStream;
import org.riddlewalk.distance.job.StreetUploads;
import org.riddlewalk.domain.matrix.StreetFile;

/** A city's OpenStreetMap file. */
@Path("admin/cities/{city}/streets")
@RolesAllowed({"operator", "admin"})
@RequestScoped
public class StreetsResource {
    @Inject
    StreetUploads uploads;

    @PUT
    @Produces(MediaType.APPLICATION_JSON)
    public StreetFile upload(
            @PathParam("city") String city,
            @HeaderParam("Content-Length") long announcedBytes,
            @Context SecurityContext security,
            InputStream body)
            throws IOException {
        return uploads.store(
                city, body, announcedBytes, security.getUserPrincipal().getName());
    }
}
