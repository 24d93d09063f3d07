package org.riddlewalk.web.console;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.microsoft.playwright.Page;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.admin.console.Trouble;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** Finds every route and page, and holds it against the table of who may use it. */
@ExtendWith(SharedServer.class)
class AccessIT {
    private static final String PUBLIC = "public";
    private static final Map<String, String> RULES =
            """
            GET /api/v1/cities = public
            GET /api/v1/cities/{city} = public
            GET /api/v1/cities/{city}/streets = public
            POST /api/v1/cities/{city}/map = public
            GET /api/v1/cities/{city}/places = public
            POST /api/v1/cities/{city}/search = public
            POST /api/v1/cities/{city}/tours = public
            POST /api/v1/cities/{city}/riddles/{riddle}/answers = public
            GET /api/v1/cities/{city}/riddles/{riddle}/hints/{number} = public
            GET /api/v1/map = public
            GET /api/v1/openapi.json = public
            GET /api/v1/admin/holiday-lists = editor admin
            GET /api/v1/admin/holiday-lists/{country} = editor admin
            GET /api/v1/admin/cities/{city} = editor admin
            PUT /api/v1/admin/cities/{city} = editor admin
            DELETE /api/v1/admin/cities/{city} = admin
            GET /api/v1/admin/cities/{city}/places/{place} = editor admin
            PUT /api/v1/admin/cities/{city}/places/{place} = editor admin
            DELETE /api/v1/admin/cities/{city}/places/{place} = editor admin
            GET /api/v1/admin/cities/{city}/pois/export = editor admin
            POST /api/v1/admin/cities/{city}/pois/import = editor admin
            POST /api/v1/admin/cities/{city}/pois/imports/{importId}/undo = editor admin
            GET /api/v1/admin/cities/{city}/distance-jobs = operator admin
            POST /api/v1/admin/cities/{city}/distance-jobs = operator admin
            GET /api/v1/admin/cities/{city}/distance-jobs/{id} = operator admin
            POST /api/v1/admin/cities/{city}/distance-jobs/{id}/cancel = operator admin
            POST /api/v1/admin/cities/{city}/distance-jobs/{id}/accept = operator admin
            GET /api/v1/admin/cities/{city}/distance-settings = operator admin
            PUT /api/v1/admin/cities/{city}/distance-settings = operator admin
            GET /api/v1/admin/cities/{city}/distance-cost = operator admin
            GET /api/v1/admin/cities/{city}/closures = operator admin
            POST /api/v1/admin/cities/{city}/closures = operator admin
            DELETE /api/v1/admin/cities/{city}/closures/{id} = operator admin
            GET /api/v1/admin/cities/{city}/distances = operator admin
            PUT /api/v1/admin/cities/{city}/distances = operator admin
            GET /api/v1/admin/cities/{city}/matrix-versions = operator admin
            GET /api/v1/admin/cities/{city}/matrix-versions/{id}/losses = operator admin
            POST /api/v1/admin/cities/{city}/matrix-versions/{id}/restore = operator admin
            PUT /api/v1/admin/cities/{city}/streets = operator admin
            GET /api/v1/admin/backup = admin
            POST /api/v1/admin/restore = admin
            GET /metrics = operator admin
            /admin/login = public
            /admin/pois = editor admin
            /admin/poi = editor admin
            /admin/import = editor admin
            /admin/quality = editor admin
            /admin/history = editor admin
            /admin/city = editor admin
            /admin/distances = operator admin
            /admin/closures = operator admin
            /admin/accounts = admin
            /admin/backup = admin
            /admin/profile = editor operator admin
            /admin/problem = editor operator admin
            """.lines().map(line -> line.split(" = ", 2)).collect(toMap(rule -> rule[0], rule -> rule[1]));

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void everyRouteAndPageAdmitsJustTheRolesOfItsRule(Server server) throws IOException {
        List<String> routes = Stream.concat(routes(), Stream.of("GET /metrics")).toList();
        List<String> pages = pages();
        assertThat(routes).contains("GET /api/v1/cities").isSubsetOf(RULES.keySet());
        assertThat(pages).contains("/admin/pois").isSubsetOf(RULES.keySet());

        Page admin = browser.logIn(server);
        admin.navigate("/admin/accounts");
        String editor = AccountsIT.create(admin, "access-editor");
        admin.navigate("/admin/accounts");
        String operator = AccountsIT.create(admin, "access-operator");
        AccountsIT.swapRole(admin, "access-operator", "Editor", "Operator");

        Api nobody = server.anonymous();
        Map<String, Api> scripts = Map.of(
                "none",
                nobody,
                "admin",
                server.admin(),
                "editor",
                nobody.as("access-editor", editor),
                "operator",
                nobody.as("access-operator", operator));
        Map<String, Api> sessions = Map.of(
                "none",
                nobody,
                "admin",
                ConsoleForm.logIn(nobody, "admin", Server.ADMIN_PASSWORD),
                "editor",
                ConsoleForm.logIn(nobody, "access-editor", editor),
                "operator",
                ConsoleForm.logIn(nobody, "access-operator", operator));
        assertSoftly(softly -> {
            routes.forEach(route -> scripts.forEach((role, client) -> softly.assertThat(admitsToRoute(client, route))
                    .as("%s as %s", route, role)
                    .isEqualTo(allows(route, role))));
            pages.forEach(page -> sessions.forEach((role, client) -> Stream.of(client.get(page), client.post(page))
                    .forEach(reply -> softly.assertThat(isAdmitted(reply))
                            .as("%s as %s", page, role)
                            .isEqualTo(allows(page, role)))));
        });
    }

    private static boolean allows(String target, String role) {
        return RULES.get(target).equals(PUBLIC) || RULES.get(target).contains(role);
    }

    /** The city is unknown, and the body neither a city nor a backup, so an admitted call changes nothing. */
    private static boolean admitsToRoute(Api client, String route) {
        String[] parts = route.replace("{city}", "access-nowhere")
                .replaceAll("\\{\\w+}", "1")
                .split(" ", 2);
        Api.Reply reply = switch (parts[0]) {
            case "GET" -> client.get(parts[1]);
            case "DELETE" -> client.delete(parts[1]);
            default -> client.send(parts[0], parts[1], "[]");
        };
        return reply.status() != 401 && reply.status() != 403;
    }

    private static boolean isAdmitted(Api.Reply page) {
        return !Set.of("/admin/login", Trouble.FORBIDDEN.path()).contains(page.header("Location"));
    }

    private static Stream<String> routes() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.riddlewalk").stream()
                        .filter(type -> type.isAnnotatedWith(jakarta.ws.rs.Path.class))
                        .map(JavaClass::reflect)
                        .flatMap(type -> Arrays.stream(type.getMethods())
                                .flatMap(method -> Arrays.stream(method.getAnnotations())
                                        .map(annotation ->
                                                annotation.annotationType().getAnnotation(HttpMethod.class))
                                        .filter(Objects::nonNull)
                                        .map(verb -> verb.value() + " /api/v1" + path(type) + path(method))));
    }

    private static String path(AnnotatedElement element) {
        jakarta.ws.rs.Path path = element.getAnnotation(jakarta.ws.rs.Path.class);
        return path == null ? "" : "/" + path.value().replaceAll(":[^}]*}", "}");
    }

    private static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../poi-admin/src/main/resources/META-INF/resources/admin"))) {
            return Stream.concat(
                            files.map(file -> "/admin/" + file.getFileName())
                                    .filter(name -> name.endsWith(".xhtml"))
                                    .map(name -> name.replace(".xhtml", "")),
                            Arrays.stream(ConsolePage.values()).map(ConsolePage::getPath))
                    .distinct()
                    .toList();
        }
    }
}
