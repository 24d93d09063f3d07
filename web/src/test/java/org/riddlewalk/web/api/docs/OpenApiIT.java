package org.riddlewalk.web.api.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class OpenApiIT {
    private static final byte[] MATRIX_IN_KILOMETRES =
            "from,to,meters\ngate,mill,1\nmill,gate,1\ngate,well,1\nwell,gate,1\n".getBytes(UTF_8);

    private final Server server;
    private final Api app;
    private final Contract contract;

    OpenApiIT(Server server) {
        this.server = server;
        app = server.anonymous();
        contract = new Contract(server);
    }

    @Test
    void theDocumentHasEveryRouteAndNoOther() {
        List<String> routes = new ArrayList<>();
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
    void everyOperationTakesItsExamplesAndAnswersAsDocumented() {
        List.of("listCities", "getCity", "getStreets", "getMap", "getOpenApi", "planTour", "getHint", "answerRiddle")
                .forEach(contract::call);
        List.of("saveCity", "saveCity", "importPois", "uploadStreets", "saveDistanceSettings", "getDistanceSettings")
                .forEach(contract::call);
        Map<String, JsonNode> job = idOf(contract.call("startJob"));
        Await.until("the job ends", () -> contract.call("getJob", job).json().has("finishedAt"));
        contract.call("getStreets", Map.of("city", "sampletown"));
        List.of("exportDistances", "uploadDistances", "listJobs", "listVersions")
                .forEach(contract::call);
        contract.call("cancelJob", heldJob());
        contract.call("acceptJob", heldJob());
        contract.call(
                "restoreVersion",
                Map.of("id", contract.call("getJob", job).json().get("versionId")));
        for (String format : List.of("csv", "xlsx", "geojson", "gpx", "kml")) {
            contract.call("exportPois", Map.of("format", format));
        }
        contract.call("deleteCity");
        contract.call("downloadBackup");
        // A real restore would replace the shared server's data; BackupIT makes those.
        contract.send(server.admin(), "restoreBackup", Map.of(), new byte[1]).expect(400);
        contract.succeeded.add("restoreBackup");

        assertThat(contract.succeeded).containsExactlyElementsOf(contract.operations.keySet());
    }

    private Map<String, JsonNode> heldJob() {
        return idOf(contract.send(server.admin(), "uploadDistances", Map.of(), MATRIX_IN_KILOMETRES)
                .expect(200));
    }

    private static Map<String, JsonNode> idOf(Api.Reply job) {
        return Map.of("id", job.json().get("id"));
    }

    @Test
    void otherFormatsAndUnchangedRepliesAreDocumented() {
        for (Object request :
                contract.examples(contract.operations.get("planTour").node())) {
            for (String type : List.of("application/geo+json", "application/gpx+xml")) {
                contract.send(app.with("Accept", type), "planTour", Map.of(), request)
                        .expect(200);
            }
        }
        for (String id : List.of("getCity", "getStreets")) {
            contract.send(app.with("If-None-Match", contract.call(id).header("ETag")), id, Map.of(), "")
                    .expect(304);
        }
    }

    @Test
    void errorsAreDocumented() {
        contract.operations.forEach((id, operation) -> {
            boolean guarded = operation.node().has("security");
            if (operation.path().contains("{city}")) {
                contract.send(app, id, Map.of("city", "atlantis"), "{}").expect(guarded ? 401 : 404);
            }
        });
        Map<String, Object> hurried = Map.of("start", Map.of("lat", 48.2085, "lon", 16.3721), "durationMinutes", 1);
        contract.send(app, "planTour", Map.of(), hurried).expect(422);
        contract.send(app, "planTour", Map.of(), "{}").expect(400);
        contract.send(app, "planTour", Map.of(), " ".repeat(70_000)).expect(413);
        contract.send(app.with("Accept", "text/csv"), "planTour", Map.of(), hurried)
                .expect(406);
    }

    @Test
    void theDocumentNamesEveryFieldThatABodyMayHave() {
        Map.of("planTour", "TourRequest", "answerRiddle", "Answer", "saveCity", "CitySettings")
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
