package org.riddlewalk.web.api.backup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.sql.SQLException;
import org.riddlewalk.domain.backup.Backups;
import org.riddlewalk.domain.file.Attachment;

/** Hands out a backup of everything. */
@Path("admin/backup")
@RolesAllowed("admin")
@RequestScoped
public class BackupResource {
    @Inject
    Backups backups;

    @GET
    public Response download() throws IOException, SQLException {
        Backups.Download backup = backups.make();
        return Response.ok(backup.content(), Backups.MEDIA_TYPE)
                .header(Attachment.HEADER, Attachment.named(backup.name()))
                .header(HttpHeaders.CONTENT_LENGTH, backup.bytes())
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }
}
