package org.riddlewalk.web.api.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import com.networknt.schema.oas.OpenApi30;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Server;

/** An OpenAPI document. It calls operations as their examples say, and holds each reply against it. */
final class Contract {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(
            SpecVersion.VersionFlag.V4,
            builder -> builder.metaSchema(OpenApi30.getInstance())
                    .defaultMetaSchemaIri(OpenApi30.getInstance().getIri()));
    private static final SchemaValidatorsConfig STRICT =
            SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build();

    record Operation(String method, String path, JsonNode node) {}

    final JsonNode document;
    final Map<String, Operation> operations = new TreeMap<>();
    final Set<String> succeeded = new TreeSet<>();
    private final Server server;

    private Contract(Server server, JsonNode document) {
        this.server = server;
        this.document = document;
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, node) ->
                        operations.put(node.get("operationId").asText(), new Operation(method, path, node))));
    }

    static Contract served(Server server) {
        JsonNode document =
                server.anonymous().get("/api/v1/openapi.json").expect(200).json();
        forbidOtherFields(document.at("/components/schemas"));
        return new Contract(server, document);
    }

    /** What the release served, and so what its clients were written against. Never edit that file. */
    static Contract released(Server server) throws IOException {
        return new Contract(
                server, new ObjectMapper().readTree(new File("src/test/resources/released/6fb1e5f-openapi.json")));
    }

    /** The published schemas are open, so that answers can gain fields. Here, an undocumented one must fail. */
    private static void forbidOtherFields(JsonNode node) {
        if (node.has("properties") && node.path("type").isTextual() && !node.has("additionalProperties")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
        node.forEach(Contract::forbidOtherFields);
    }

    Set<ValidationMessage> faults(JsonNode schema, JsonNode value) {
        ObjectNode root = document.deepCopy();
        root.retain("components").putArray("allOf").add(schema);
        return SCHEMAS.getSchema(root, STRICT).validate(value);
    }

    /** Sends every example of the operation, logged in if it asks for that, and returns the last reply. */
    Api.Reply call(String id, Map<String, ?> parameters) {
        JsonNode node = operations.get(id).node();
        Api client = node.has("security") ? server.admin() : server.anonymous();
        Api.Reply reply = null;
        for (Object body : examples(node)) {
            reply = send(client, id, parameters, body);
            assertThat(reply.status()).as("%s: %s", id, reply.body()).isBetween(200, 299);
        }
        succeeded.add(id);
        return reply;
    }

    Api.Reply call(String id) {
        return call(id, Map.of());
    }

    List<Object> examples(JsonNode operation) {
        List<Object> bodies = new ArrayList<>();
        for (JsonNode content : operation.at("/requestBody/content")) {
            List<JsonNode> values = new ArrayList<>(content.path("examples").findValues("value"));
            if (content.has("example")) {
                values.add(content.get("example"));
            }
            for (JsonNode value : values) {
                assertThat(faults(content.get("schema"), value)).isEmpty();
                bodies.add(value.isTextual() ? value.asText().getBytes(UTF_8) : value);
            }
        }
        return operation.has("requestBody") ? bodies : List.of("");
    }

    Api.Reply send(Api client, String id, Map<String, ?> parameters, Object body) {
        Operation operation = operations.get(id);
        String url = url(operation, parameters);
        Api.Reply reply = switch (operation.method()) {
            case "get" -> client.get(url);
            case "post" -> client.post(url, body);
            case "put" -> client.put(url, body);
            case "delete" -> client.delete(url);
            default -> throw new AssertionError("No way to send " + operation.method());
        };
        check(operation, reply);
        return reply;
    }

    private String url(Operation operation, Map<String, ?> given) {
        String path = operation.path();
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (JsonNode reference : operation.node().path("parameters")) {
            JsonNode parameter = resolved(reference);
            String name = parameter.get("name").asText();
            String value = given.containsKey(name)
                    ? given.get(name).toString()
                    : parameter.path("example").asText();
            path = path.replace("{" + name + "}", value);
            if (parameter.get("in").asText().equals("query") && !value.isEmpty()) {
                query.add(name + "=" + value);
            }
        }
        return path + query;
    }

    private void check(Operation operation, Api.Reply reply) {
        String what =
                "%s %s answered %s %s".formatted(operation.method(), operation.path(), reply.status(), reply.body());
        JsonNode responses = operation.node().get("responses");
        String status = String.valueOf(reply.status());
        JsonNode response =
                resolved(responses.path(responses.has(status) || reply.status() < 400 ? status : "default"));
        assertThat(response.isMissingNode()).as(what).isFalse();
        if (!response.has("content")) {
            assertThat(reply.body()).as(what).isEmpty();
            return;
        }
        String type = reply.header("Content-Type").split(";", 2)[0];
        assertThat(response.get("content").fieldNames()).toIterable().as(what).contains(type);
        if (type.endsWith("json")) {
            assertThat(faults(response.get("content").get(type).get("schema"), reply.json()))
                    .as(what)
                    .isEmpty();
        }
    }

    JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
