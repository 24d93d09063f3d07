package org.riddlewalk.web.api.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** What must hold of the server under any OpenAPI document that it has ever published. */
@ExtendWith(SharedServer.class)
abstract class ContractChecks {
    private static final byte[] MATRIX_IN_KILOMETRES =
            "from,to,meters\ngate,mill,1\nmill,gate,1\ngate,well,1\nwell,gate,1\n".getBytes(UTF_8);

    final Server server;
    final Api app;
    final Contract contract;

    ContractChecks(Server server, Contract contract) {
        this.server = server;
        this.contract = contract;
        app = server.anonymous();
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
        Map<String, JsonNode> version =
                Map.of("id", contract.call("getJob", job).json().get("versionId"));
        callLaterOperations(version);
        contract.call("restoreVersion", version);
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

    /** Calls what the release did not have, while the sample city stands with this matrix version. */
    void callLaterOperations(Map<String, JsonNode> version) {}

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
}
