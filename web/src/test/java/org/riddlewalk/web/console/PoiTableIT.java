package org.riddlewalk.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.ConsoleForm;
import org.riddlewalk.web.harness.Server;
import org.riddlewalk.web.harness.SharedServer;

@ExtendWith(SharedServer.class)
class PoiTableIT {
    private static Api console;

    @BeforeAll
    static void loadTwoCities(Server server) {
        load(
                server,
                "table-north",
                true,
                "n2,Zollhaus <script>alert(1)</script>,50.1,10.1,art\nn1,Alte Mühle,50,10,history");
        load(server, "table-south", false, "s1,Harbour,40,10,art");
        console = ConsoleForm.logIn(server.anonymous(), "admin", Server.ADMIN_PASSWORD);
    }

    @Test
    void listsTheCitysPlacesByNameAsPlainText() {
        Document page = page("/admin/pois?city=table-north");

        assertThat(page.select(".ui-datatable-data .name").eachText())
                .containsExactly("Alte Mühle", "Zollhaus <script>alert(1)</script>");
        assertThat(page.select(".ui-datatable-data .status").eachText()).containsOnly("Published");
    }

    @Test
    void staysWithTheChosenCityAndShowsItsDrafts() {
        page("/admin/pois?city=table-south");

        Document page = page("/admin/pois");

        assertThat(page.select(".ui-datatable-data .name").eachText()).containsExactly("Harbour");
        assertThat(page.select(".ui-datatable-data .status").eachText()).containsExactly("Draft");
    }

    @Test
    void servesEveryAssetItself(Server server) {
        assertThat(page("/admin/pois").select("link[href], script[src], img[src]"))
                .isNotEmpty()
                .allSatisfy(asset -> {
                    String address = asset.attr(asset.hasAttr("src") ? "src" : "href");
                    assertThat(address).startsWith("/jakarta.faces.resource/");
                    server.anonymous().get(address).expect(200);
                });
    }

    private static Document page(String path) {
        return Jsoup.parse(console.get(path).expect(200).body());
    }

    private static void load(Server server, String city, boolean publish, String rows) {
        String path = "/api/v1/admin/cities/" + city;
        server.admin().put(path, Map.of("name", city, "timeZone", "UTC"));
        byte[] csv = ("poi_id,name,lat,lon,category\n" + rows).getBytes(UTF_8);
        server.admin().post(path + "/pois/import?publish=" + publish, csv).expect(200);
    }
}
