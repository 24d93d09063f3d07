package org.riddlewalk.web.walker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.riddlewalk.web.harness.Api;
import org.riddlewalk.web.harness.Await;
import org.riddlewalk.web.harness.Server;

/** A made-up city with a place on each crossing of a grid. Every text in it tries to be markup. */
final class Gridville {
    static final String MARKUP = "<script>throw 1</script><img src=x>";
    static final List<String> TEXT_RIDDLE = List.of("text", "", "oak");
    static final List<String> CHOICE_RIDDLE = List.of("choice", "oak|" + MARKUP, "oak");
    static final List<String> CHECK_IN = List.of("check-in", "", "");

    private static final int SIDE = 6;
    private static final double DEGREES_APART = 0.003;

    private Gridville() {}

    /** The riddle is its kind, choices and answers. */
    static String create(Server server, String id, List<String> riddle) {
        return create(server, id, riddle, "https://pictures.example/tree.jpg");
    }

    static String create(Server server, String id, List<String> riddle, String pictureUrl) {
        server.admin().put(path(id), Map.of("name", MARKUP, "timeZone", "UTC", "notice", MARKUP));
        StringBuilder csv = new StringBuilder(
                "poi_id,name,lat,lon,category,kind,choices,answers," + "question,hints,explanation,picture_url\n");
        for (int i = 0; i < SIDE * SIDE; i++) {
            csv.append(String.format(
                    Locale.ROOT,
                    "p%d,Place %d %s,%.3f,%.3f,%s,%s,Which tree? %3$s,Acorns %3$s|Not an elm,Old %3$s,%s\n",
                    i,
                    i,
                    MARKUP,
                    lat(i),
                    lon(i),
                    i % 2 == 0 ? "art" : "history",
                    String.join(",", riddle),
                    pictureUrl));
        }
        Api.Reply report = server.admin()
                .post(path(id) + "/pois/import?publish=true", csv.toString().getBytes(UTF_8))
                .expect(200);
        assertThat(report.json().path("created").asInt()).as(report.body()).isEqualTo(SIDE * SIDE);
        return id;
    }

    static void pave(Server server, String id) {
        StringBuilder nodes = new StringBuilder();
        StringBuilder ways = new StringBuilder();
        for (int i = 0; i < SIDE * SIDE; i++) {
            nodes.append(String.format(Locale.ROOT, "<node id='%d' lat='%.3f' lon='%.3f'/>", i + 1, lat(i), lon(i)));
        }
        for (int street = 0; street < 2 * SIDE; street++) {
            ways.append("<way id='%s'>".formatted(street + 1));
            for (int i = 0; i < SIDE; i++) {
                ways.append(
                        "<nd ref='%s'/>".formatted(1 + (street < SIDE ? street * SIDE + i : i * SIDE + street - SIDE)));
            }
            ways.append("<tag k='highway' v='footway'/></way>");
        }
        server.admin()
                .put(path(id) + "/streets", ("<osm>" + nodes + ways + "</osm>").getBytes(UTF_8))
                .expect(200);
        server.admin().post(path(id) + "/distance-jobs").expect(202);
        Await.until(
                "the streets are measured",
                () -> server.anonymous()
                        .get("/api/v1/cities/" + id)
                        .json()
                        .path("distanceSource")
                        .asText()
                        .equals("streets"));
    }

    private static double lat(int place) {
        int row = place / SIDE;
        return 1 + row * DEGREES_APART;
    }

    private static double lon(int place) {
        return 10 + place % SIDE * DEGREES_APART;
    }

    private static String path(String id) {
        return "/api/v1/admin/cities/" + id;
    }
}
