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
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Takes a file of POIs and riddles into a city. */
@Path("admin/cities/{city}/pois/import")
@RequestScoped
@RolesAllowed({"editor", "admin"})
public class PoiImportResource {
    private static final List<String> PARAMETERS = List.of("dryRun", "publish", "category");
    /** As in nameColumn. */
    private static final String COLUMN = "Column";

    @Inject
    PoiImporter importer;

    @POST
    @Produces(MediaType.APPLICATION_JSON)
    public ImportReport importFile(
            @PathParam("city") String city, @Context UriInfo uri, @Context HttpHeaders headers, InputStream body)
            throws IOException {
        MultivaluedMap<String, String> query = uri.getQueryParameters();
        query.forEach(PoiImportResource::checkParameter);
        boolean dryRun = flag(query, "dryRun");
        ImportOptions options = new ImportOptions(
                flag(query, "publish"),
                Objects.requireNonNullElse(query.getFirst("category"), ImportOptions.DEFAULT_CATEGORY),
                chosenColumns(query));
        MediaType type = headers.getMediaType();
        if (type != null && type.getType().equalsIgnoreCase("multipart")) {
            throw new InvalidInputException(
                    "file", "The body is a form; send the file itself, as curl does with --data-binary @pois.csv.");
        }
        // One byte past the limit is enough to have the file refused.
        byte[] file = body.readNBytes(PoiFiles.MAX_BYTES + 1);
        return ImportReport.of(
                dryRun ? importer.preview(city, file, options) : importer.apply(city, file, options), dryRun);
    }

    /** A misspelt dryRun must not turn into a real import. */
    private static void checkParameter(String name, List<String> values) {
        if (!PARAMETERS.contains(name) && !name.endsWith(COLUMN)) {
            throw new InvalidInputException(
                    name,
                    "There is no parameter %s; choose from: %s, or one such as nameColumn."
                            .formatted(Checks.quote(name), String.join(", ", PARAMETERS)));
        }
        if (values.size() > 1) {
            throw new InvalidInputException(name, "%s is given %s times; give it once.".formatted(name, values.size()));
        }
    }

    private static Map<String, String> chosenColumns(MultivaluedMap<String, String> query) {
        return query.keySet().stream()
                .filter(name -> name.endsWith(COLUMN))
                .collect(Collectors.toMap(name -> name.substring(0, name.length() - COLUMN.length()), query::getFirst));
    }

    private static boolean flag(MultivaluedMap<String, String> query, String name) {
        String value = Objects.requireNonNullElse(query.getFirst(name), "false");
        return switch (value) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Checks.unknown(name, value, List.of("true", "false"));
        };
    }
}
