package org.riddlewalk.web.api.poi;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Locale;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.export.ExportFormat;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.picture.internal.StoredPictures;
import org.riddlewalk.domain.file.Attachment;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.web.api.json.Query;

/** Hands out a city's POIs and riddles as a file, drafts included. */
@Path("admin/cities/{city}/pois/export")
@RequestScoped
@RolesAllowed({"editor", "admin"})
public class PoiExportResource {
    @Inject
    PoiImporter importer;

    @Inject
    StoredPictures pictures;

    @GET
    public Response exportFile(@PathParam("city") String city, @Context UriInfo uri) {
        String key = new Query(uri, List.of("format")).text("format").orElse("csv");
        ExportFormat format = Keys.parse(ExportFormat.class, "format", key.toLowerCase(Locale.ROOT));
        Catalogue catalogue = importer.catalogue(city);
        StreamingOutput file = out -> format.write(catalogue, pictures::at, out);
        return Response.ok(file, format.mediaType())
                .header(Attachment.HEADER, Attachment.named(format.fileName(city)))
                .build();
    }
}
