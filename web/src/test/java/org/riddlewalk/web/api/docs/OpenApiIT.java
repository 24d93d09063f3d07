package org.riddlewalk.web.api.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riddlewalk.web.api.picture.internal.Drawn;
import org.riddlewalk.web.harness.Server;

class OpenApiIT extends ContractChecks {
    private static final byte[] SIGHT = """
<osm><node id="1" lat="0.001" lon="10.002"><tag k="amenity" v="fountain"/><tag k="name" v="Spring"/></node></osm>
""".getBytes(StandardCharsets.UTF_8);

    OpenApiIT(Server server) {
        super(server, Contract.served(server));
    }

    @Override
    void callLaterOperations(Map<String, JsonNode> version) {
        contract.call("getVersionLosses", version);
        List.of("listPlaces", "searchNames", "listFeaturedTours").forEach(contract::call);
        Map<String, Object> guided =
                Map.of("start", Map.of("lat", 48.2085, "lon", 16.3721), "durationMinutes", 30, "directions", true);
        contract.send(app, "planTour", Map.of(), guided).expect(200);
        contract.call("getCityMap");
        JsonNode closure = contract.call("addClosure").json().get("id");
        List.of("addClosure", "listClosures", "getDistanceCost").forEach(contract::call);
        contract.call("deleteClosure", Map.of("id", closure));
        List.of("getCitySettings", "savePlace", "savePlace", "getPlace").forEach(contract::call);
        String picture = contract.send(server.admin(), "savePicture", Map.of(), Drawn.picture("png", 40, 30))
                .expect(200)
                .json()
                .at("/picture/url")
                .asText();
        contract.succeeded.add("savePicture");
        contract.call("getPicture", Map.of("hash", picture.replaceAll(".*/|\\.jpg", "")));
        contract.call("exportPois", Map.of("format", "zip"));
        server.admin().put("/api/v1/admin/cities/sampletown/streets", SIGHT).expect(200);
        contract.call("proposePlaces", Map.of("dryRun", true));
        contract.call("reportRiddle");
        contract.send(server.admin(), "savePlace", Map.of(), Map.of("published", true))
                .expect(200);
        contract.send(app, "countOutcome", Map.of(), Map.of("outcome", "solved"))
                .expect(409);
        contract.send(server.admin(), "saveCity", Map.of(), Map.of("countOutcomes", true))
                .expect(200);
        contract.call("countOutcome");
        contract.send(server.admin().with("If-Match", "\"old\""), "deletePlace", Map.of(), "")
                .expect(412);
        List.of("deletePlace", "listHolidayLists", "getHolidayList").forEach(contract::call);
        byte[] file = "poi_id,name,lat,lon\nbarn,Barn,0.002,10.003\n".getBytes(StandardCharsets.UTF_8);
        JsonNode report = contract.send(server.admin(), "importPois", Map.of(), file)
                .expect(200)
                .json();
        contract.call("undoImport", Map.of("importId", report.get("importId")));
    }

    @Test
    void theDocumentHasEveryRouteAndNoOther() {
        // A servlet serves the pictures.
        List<String> routes = new ArrayList<>(List.of("get /api/v1/pictures/{hash}.jpg"));
        for (JavaClass type : new ClassFileImporter().importPackages("org.riddlewalk.web")) {
            if (type.isAnnotatedWith(Path.class)) {
                for (Method method : type.reflect().getMethods()) {
                    addRoutes(type.getAnnotationOfType(Path.class).value(), method, routes);
                }
            }
        }

        assertThat(contract.operations.values())
                .extracting(operation -> operation.method() + " " + operation.path())
                .containsExactlyInAnyOrderElementsOf(routes);
    }

    private static void addRoutes(String base, Method method, List<String> routes) {
        Path own = method.getAnnotation(Path.class);
        String path = "/api/v1/" + base + (own == null ? "" : "/" + own.value());
        for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb != null) {
                routes.add(verb.value().toLowerCase(Locale.ROOT) + " " + path.replaceAll(":[^}]*}", "}"));
            }
        }
    }

    @Test
    void theDocumentNamesEveryFieldThatABodyMayHave() {
        Map.of("planTour", "TourRequest", "answerRiddle", "Answer", "saveCity", "CitySettings", "savePlace", "Place")
                .forEach((id, schema) -> {
                    String detail = contract.send(server.admin(), id, Map.of(), Map.of("misspelt", 1))
                            .expect(400)
                            .json()
                            .get("detail")
                            .asText();

                    assertThat(contract.document
                                    .at("/components/schemas/" + schema + "/properties")
                                    .fieldNames())
                            .toIterable()
                            .containsExactlyInAnyOrder(detail.replaceAll(".*choose from: |\\.$", "")
                                    .split(", ", -1));
                });
    }

    /** A generated Java client sends an unset list as [] unless it is nullable; TypeScript demands what has a default. */
    @Test
    void whatABodyMayLeaveOutStaysLeftOutInGeneratedClients() {
        List<JsonNode> schemas = new ArrayList<>();
        contract.operations
                .values()
                .forEach(operation ->
                        addSchemas(operation.node().at("/requestBody/content/application~1json/schema"), schemas));
        assertThat(schemas).noneMatch(schema -> schema.has("default"));
        assertThat(schemas)
                .filteredOn(schema -> schema.path("type").asText().equals("array"))
                .isNotEmpty()
                .allMatch(list -> list.path("nullable").asBoolean());
    }

    private void addSchemas(JsonNode reference, List<JsonNode> schemas) {
        JsonNode schema = contract.resolved(reference);
        if (schema.isObject()) {
            schemas.add(schema);
            schema.path("properties").forEach(property -> addSchemas(property, schemas));
            addSchemas(schema.path("items"), schemas);
            addSchemas(schema.path("additionalProperties"), schemas);
        }
    }

    @Test
    void theSchemasFitTheirOwnExamplesAndNoStrayField() {
        JsonNode schemas = contract.document.at("/components/schemas");
        for (JsonNode schema : schemas.findParents("example")) {
            if (schema.path("type").isTextual()) {
                assertThat(contract.faults(schema, schema.get("example"))).isEmpty();
            }
        }
        ObjectNode stop = schemas.at("/Stop/example").deepCopy();
        stop.withObjectProperty("riddle").put("answer", "Eagle");

        assertThat(contract.faults(schemas.get("Stop"), stop))
                .singleElement()
                .asString()
                .contains("answer");
    }

    @Test
    void theServersOwnOpenApiRouteHasTheSameOperations() {
        JsonNode shown = app.with("Accept", "application/json")
                .get("/openapi")
                .expect(200)
                .json();

        assertThat(shown.findValuesAsText("operationId"))
                .containsExactlyInAnyOrderElementsOf(contract.operations.keySet());
    }
}
