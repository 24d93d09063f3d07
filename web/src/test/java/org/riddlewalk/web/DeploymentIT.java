package org.riddlewalk.web;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.assertj.core.api.Assertions;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.ArquillianExtension;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.admin.account.Account;
import org.riddlewalk.admin.account.Accounts;
import org.riddlewalk.admin.account.Passwords;
import org.riddlewalk.admin.account.Role;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.ConsoleForm;

/** The real WAR on a plain Payara Micro, without our launcher. These tests run inside it. */
@ExtendWith(ArquillianExtension.class)
public class DeploymentIT {
    private static final String PASSWORD = "Grüße aus Wien €";
    private static final String CITY = "/api/v1/admin/cities/roles";
    private static final Map<String, String> SETTINGS = Map.of("name", "Roles", "timeZone", "UTC");

    @Inject
    Accounts accounts;

    @Inject
    Passwords passwords;

    @Inject
    Cities cities;

    @Inject
    PoiImporter importer;

    @ArquillianResource
    URL url;

    @Deployment
    public static WebArchive war() throws URISyntaxException {
        File assertj = new File(Assertions.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return ShrinkWrap.create(WebArchive.class, "ROOT.war")
                .merge(ShrinkWrap.createFromZipFile(WebArchive.class, new File("target/riddlewalk.war")))
                .addClasses(DeploymentIT.class, Api.class, ConsoleForm.class)
                .addAsLibrary(assertj);
    }

    @Test
    void becomesReady() {
        assertThat(client().get("/health/ready").expect(200).body()).contains("cities-loaded");
    }

    @Test
    void runningOutOfMemoryStoresNoHalfOfAChange() {
        cities.save(City.named("whole", "Before", ZoneOffset.UTC));

        Assertions.assertThatThrownBy(() -> importer.apply("whole", stored -> {
                    cities.save(City.named("whole", "Half", ZoneOffset.UTC));
                    throw new OutOfMemoryError("made up");
                }))
                .hasStackTraceContaining("made up");

        assertThat(cities.get("whole").name()).isEqualTo("Before");
    }

    @Test
    void storesPasswordsAsSaltedSlowHashes() {
        assertThat(accounts.find("admin").orElseThrow().passwordHash()).startsWith("PBKDF2WithHmacSHA256:600000:");
        assertThat(passwords.hash(PASSWORD)).isNotEqualTo(passwords.hash(PASSWORD));
    }

    @Test
    void aRouteAdmitsOnlyItsRoles() {
        assertThat(client().as(account(Role.EDITOR), PASSWORD)
                        .put(CITY, SETTINGS)
                        .status())
                .isBetween(200, 201);

        Api.Reply refused = client().as(account(Role.OPERATOR), PASSWORD)
                .put(CITY, SETTINGS)
                .expect(403);

        assertThat(refused.header("Content-Type")).startsWith("application/problem+json");
        assertThat(refused.json().path("detail").asText()).contains("editor");
    }

    @Test
    void anAdminActsInEveryRole() {
        assertThat(accounts.find("admin").orElseThrow().permittedRoles()).containsOnly("editor", "operator", "admin");
    }

    @Test
    void theConsoleTakesAPasswordOutsideAscii() {
        String name = account(Role.EDITOR);

        assertThat(ConsoleForm.logIn(client(), name, PASSWORD)
                        .get("/admin/pois")
                        .body())
                .contains(name);
    }

    private String account(Role role) {
        String name = UUID.randomUUID().toString();
        accounts.add(new Account(name, passwords.hash(PASSWORD), Set.of(role)));
        return name;
    }

    private Api client() {
        return new Api(URI.create("http://127.0.0.1:" + url.getPort()));
    }
}
