package org.riddlewalk.web.api.poi;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.pictures.internal.IncomingFile;
import org.riddlewalk.admin.exchange.pictures.internal.PictureImport;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.internal.Imported;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.web.api.json.Query;

/** Takes a file of POIs and riddles into a city. */
@Path("admin/cities/{city}/pois/import")
@RequestScoped
@RolesAllowed({"editor", "admin"})
public class PoiImportResource {
    private static final String IGNORE = "ignoreColumn";
    private static final List<String> PARAMETERS =
            List.of("dryRun", "publish", "category", "encoding", "nameColumn", IGNORE);
    /** As in nameColumn. */
    private static final String COLUMN = "Column";

    @Inject
    PictureImport importer;

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public ImportReport importFile(
            @PathParam("city") String city, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        List<String> columns = uri.getQueryParameters().keySet().stream()
                .filter(name -> name.endsWith(COLUMN) && !name.equals(IGNORE))
                .toList();
        Query query = new Query(
                uri,
                Stream.concat(PARAMETERS.stream(), columns.stream()).distinct().toList(),
                List.of(IGNORE));
        boolean dryRun = query.flag("dryRun");
        ImportOptions options = new ImportOptions(
                        query.flag("publish"),
                        query.text("category").orElse(ImportOptions.DEFAULT_CATEGORY),
                        chosenColumns(columns, query))
                .withEncoding(query.text("encoding").orElse(""))
                .withIgnored(Set.copyOf(uri.getQueryParameters().getOrDefault(IGNORE, List.of())));
        MediaType type = headers.getMediaType();
        if (type != null && type.getType().equalsIgnoreCase("multipart")) {
            throw new InvalidInputException(
                    "file", "The body is a form; send the file itself, as curl does with --data-binary @pois.csv.");
        }
        try (IncomingFile file = IncomingFile.receive(body, headers.getLength())) {
            Function<Catalogue, ImportPlan> planner = stored -> PoiFiles.plan(file.list(), stored, options);
            return ImportReport.of(
                    dryRun
                            ? new Imported(importer.preview(city, file, planner), null)
                            : importer.store(city, file, planner),
                    dryRun);
        }
    }

    private static Map<String, String> chosenColumns(List<String> parameters, Query query) {
        return parameters.stream()
                .collect(Collectors.toMap(
                        name -> name.substring(0, name.length() - COLUMN.length()),
                        name -> query.text(name).orElseThrow()));
    }
}
