package org.riddlewalk.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.riddlewalk.web.console.AccountsScreen.PASSWORD;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.ws.rs.HttpMethod;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.riddlewalk.admin.console.CityChoice;
import org.riddlewalk.admin.console.ConsolePage;
import org.riddlewalk.admin.console.Trouble;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Browser;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

/** Finds every route and page, and holds it against the table of who may use it, and against a limit to one city. */
@ExtendWith(SharedServer.class)
class AccessIT {
    private static final String PUBLIC = "public";
    private static final String USER = "access-tester";
    private static final String CITIES = "/api/v1/admin/cities/";
    private static final String OWN = "access-own";
    private static final String OTHER = "access-other";
    private static final String NOWHERE = "access-nowhere";
    private static final Pattern VIEW_STATE =
            Pattern.compile("name=\"jakarta.faces.ViewState\"[^>]* value=\"([^\"]+)\"");
    private static final Map<String, String> RULES =
            """
            GET /api/v1/cities = public
            GET /api/v1/cities/{city} = public
            GET /api/v1/cities/{city}/streets = public
            POST /api/v1/cities/{city}/map = public
            GET /api/v1/cities/{city}/places = public
            GET /api/v1/cities/{city}/featured-tours = public
            POST /api/v1/cities/{city}/search = public
            POST /api/v1/cities/{city}/tours = public
            POST /api/v1/cities/{city}/riddles/{riddle}/answers = public
            GET /api/v1/cities/{city}/riddles/{riddle}/hints/{number} = public
            POST /api/v1/cities/{city}/riddles/{riddle}/reports = public
            POST /api/v1/cities/{city}/riddles/{riddle}/outcomes = public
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
            PUT /api/v1/admin/cities/{city}/places/{place}/picture = editor admin
            POST /api/v1/admin/cities/{city}/proposals = editor admin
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
            /admin/proposals = editor admin
            /admin/review = editor admin
            /admin/translate = editor admin
            /admin/onsite = editor admin
            /admin/featured = editor admin
            /admin/poster = editor admin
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

    private final Server server;
    private final List<String> routes =
            Stream.concat(routes(), Stream.of("GET /metrics")).toList();
    private final List<String> pages = pages();

    AccessIT(Server server) throws IOException {
        this.server = server;
    }

    /** One test with one account, whose rights change: a password's slow hashes cost more than all the requests. */
    @Test
    void everyRouteAndPageAdmitsJustItsRolesAndTheAccountsCities() {
        createCity(OWN);
        createCity(OTHER);
        AccountsScreen admin = new AccountsScreen(browser, server);
        admin.createSettled(USER);
        Api password = server.anonymous().as(USER, PASSWORD);
        Api token = server.anonymous()
                .with(
                        "Authorization",
                        "Bearer " + AccountsScreen.makeToken(browser.logIn(server, USER, PASSWORD), "Test"));

        assertSoftly(softly -> {
            checkRole("none", server.anonymous(), server.anonymous(), softly);
            checkRole(
                    "admin",
                    server.admin(),
                    ConsoleForm.logIn(server.anonymous(), "admin", Server.ADMIN_PASSWORD),
                    softly);
            checkRole("editor", password, session(), softly);
            admin.toggle(USER, "Editor", "Operator");
            checkRole("operator", password, session(), softly);

            admin.toggle(USER, "Editor");
            List<String> usable = routes.stream()
                    .filter(route -> admitsToRoute(token, route, NOWHERE))
                    .toList();
            List<OpenView> openedBefore =
                    cityPages().flatMap(page -> open(page).stream()).toList();
            admin.toggle(USER, "All cities", nameOf(OWN));
            List.of(password, token).forEach(script -> checkLimitedRoutes(script, usable, softly));
            checkLimitedPages(openedBefore, softly);
            checkIdsOfAnotherCity(token);

            server.admin().delete(CITIES + OWN).expect(204);
            createCity(OWN);
            List.of(OWN, OTHER).forEach(city -> token.get(CITIES + city).expect(403));
            Api session = session();
            cityPages()
                    .forEach(page -> softly.assertThat(session.get(page).header("Location"))
                            .as(page)
                            .isEqualTo(Trouble.NO_CITY.path()));
            softly.assertThat(session.get(Trouble.NO_CITY.path()).body())
                    .contains("You have no city yet")
                    .doesNotContain(OWN, OTHER);
            session.get("/admin/profile").expect(200);

            softly.assertThat(routes).contains("GET /api/v1/cities").isSubsetOf(RULES.keySet());
            softly.assertThat(pages).contains("/admin/pois").isSubsetOf(RULES.keySet());
        });
    }

    private void checkRole(String role, Api script, Api session, SoftAssertions softly) {
        routes.stream()
                .filter(RULES::containsKey)
                .forEach(route -> softly.assertThat(admitsToRoute(script, route, NOWHERE))
                        .as("%s as %s", route, role)
                        .isEqualTo(allows(route, role)));
        pages.stream()
                .filter(RULES::containsKey)
                .forEach(page -> Stream.of(session.get(page), session.post(page))
                        .forEach(reply -> softly.assertThat(isAdmitted(reply))
                                .as("%s as %s", page, role)
                                .isEqualTo(allows(page, role))));
    }

    /** {@code usable} are the routes that its roles opened while it had all cities. */
    private void checkLimitedRoutes(Api script, List<String> usable, SoftAssertions softly) {
        for (String route : routes) {
            boolean aboutNoCity = route.contains("/admin/holiday-lists")
                    || !(route.contains("/admin/") || route.endsWith("/metrics"));
            for (String city : List.of(OWN, OTHER, NOWHERE)) {
                softly.assertThat(admitsToRoute(script, route, city))
                        .as("%s for %s, limited to %s", route, city, OWN)
                        .isEqualTo(usable.contains(route)
                                && (aboutNoCity || (route.contains("{city}") && city.equals(OWN))));
            }
        }
        softly.assertThat(script.put(CITIES + NOWHERE, Map.of("name", "New", "timeZone", "UTC"))
                        .expect(403)
                        .body())
                .contains("limited to " + OWN)
                .doesNotContain(OTHER);
    }

    private void checkLimitedPages(List<OpenView> openedBefore, SoftAssertions softly) {
        softly.assertThat(openedBefore)
                .extracting(OpenView::page)
                .contains("/admin/pois", "/admin/import", "/admin/distances");
        for (OpenView view : openedBefore) {
            softly.assertThat(view.postBack().header("Location"))
                    .as("a postback of " + view.page())
                    .isEqualTo(Trouble.OTHER_CITY.path());
            // Its session last chose the other city.
            Api session = view.session();
            softly.assertThat(session.get(view.page()).expect(200).body())
                    .as(view.page())
                    .contains(nameOf(OWN))
                    .doesNotContain(nameOf(OTHER), OTHER);
        }
        Api session = session();
        cityPages()
                .map(page -> page + "?city=" + OTHER)
                .forEach(address -> Stream.of(session.get(address), session.post(address))
                        .forEach(reply -> softly.assertThat(reply.status() == 404
                                        || reply.header("Location").equals(Trouble.OTHER_CITY.path()))
                                .as(address)
                                .isTrue()));
        softly.assertThat(session.get("/admin/city?new=true").header("Location"))
                .isEqualTo(Trouble.NEW_CITY.path());
    }

    private void checkIdsOfAnotherCity(Api script) {
        Api admin = server.admin();
        String other = CITIES + OTHER;
        byte[] places = "poi_id,name,lat,lon\ngate,Gate,48.2,16.37\nwell,Well,48.203,16.37".getBytes(UTF_8);
        JsonNode imported = admin.post(other + "/pois/import?publish=true", places)
                .expect(200)
                .json();
        JsonNode job = admin.put(other + "/distances", "from,to,meters\ngate,well,334\nwell,gate,334".getBytes(UTF_8))
                .expect(200)
                .json();
        JsonNode closure = admin.post(other + "/closures", """
                {"reason": "Works", "shape": "way", "until": "2099-01-01T00:00",
                 "points": [{"lat": 48.2, "lon": 16.37}, {"lat": 48.201, "lon": 16.37}]}""").expect(201).json();
        JsonNode version = admin.get(other + "/matrix-versions").json().get(0);

        String own = CITIES + OWN;
        script.post(own + "/pois/imports/" + imported.get("importId").asLong() + "/undo")
                .expect(404);
        script.get(own + "/distance-jobs/" + job.get("id")).expect(404);
        script.post(own + "/distance-jobs/" + job.get("id") + "/cancel").expect(404);
        script.post(own + "/distance-jobs/" + job.get("id") + "/accept").expect(404);
        script.get(own + "/matrix-versions/" + version.get("id") + "/losses").expect(404);
        script.post(own + "/matrix-versions/" + version.get("id") + "/restore").expect(404);
        script.delete(own + "/closures/" + closure.get("id")).expect(404);
    }

    private record OpenView(String page, Api session, String state) {
        Api.Reply postBack() {
            return session.with("Content-Type", "application/x-www-form-urlencoded")
                    .post(page, "jakarta.faces.ViewState=" + URLEncoder.encode(state, UTF_8));
        }
    }

    /** On the other city, and in a session of its own, as one keeps only 15 views. Empty if the page has no form. */
    private Optional<OpenView> open(String page) {
        Api session = session();
        Api.Reply reply = session.get(page + "?city=" + OTHER);
        Matcher state = VIEW_STATE.matcher(reply.body());
        return reply.status() == 200 && state.find()
                ? Optional.of(new OpenView(page, session, state.group(1)))
                : Optional.empty();
    }

    /** Those that are open to an editor or an operator. */
    private static Stream<String> cityPages() {
        return Arrays.stream(ConsolePage.values())
                .filter(page -> CityChoice.isNeededBy(page) && page.admits(Set.of("editor", "operator")))
                .map(ConsolePage::getPath);
    }

    private Api session() {
        return ConsoleForm.logIn(server.anonymous(), USER, PASSWORD);
    }

    private void createCity(String id) {
        server.admin()
                .put(CITIES + id, Map.of("name", nameOf(id), "timeZone", "UTC"))
                .expect(201);
    }

    private static String nameOf(String cityId) {
        return "Town of " + cityId;
    }

    private static boolean allows(String target, String role) {
        return RULES.get(target).equals(PUBLIC) || RULES.get(target).contains(role);
    }

    /** The city is unknown or empty, and the body neither a city nor a backup, so an admitted call changes nothing. */
    private static boolean admitsToRoute(Api client, String route, String city) {
        String[] parts =
                route.replace("{city}", city).replaceAll("\\{\\w+}", "1").split(" ", 2);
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
