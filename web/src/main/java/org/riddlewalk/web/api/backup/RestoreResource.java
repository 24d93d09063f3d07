package org.riddlewalk.web.api.backup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.SecurityContext;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import org.riddlewalk.domain.backup.Backups;

/** Replaces everything with a backup. */
@Path("admin/restore")
@RolesAllowed("admin")
@RequestScoped
public class RestoreResource {
    @Inject
    Backups backups;

    @POST
    public void restore(
            @HeaderParam("Content-Length") long announcedBytes, @Context SecurityContext security, InputStream body)
            throws IOException, SQLException {
        backups.restore(body, announcedBytes, security.getUserPrincipal().getName());
    }
}
