package org.riddlewalk.distance.download;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Asks an Overpass server for a city's streets: one query of bounded size, and patience when the server is busy. */
final class Overpass {
    private static final String FIELD = "overpassUrl";
    private static final int MAX_SQUARE_KM = 1000;
    private static final int QUERY_SECONDS = 180;
    private static final int ATTEMPTS = 3;
    private static final Duration USUAL_WAIT = Duration.ofSeconds(30);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    /** The server may be silent for as long as the query runs. */
    private static final Transfer.Limits LIMITS = new Transfer.Limits(
            Duration.ofMinutes(30), Duration.ofSeconds(QUERY_SECONDS + 60), Downloads.LIMITS.bytes());

    private static final String LATER =
            "Try again later, choose another Overpass server, or upload an extract of the city";
    private static final Pattern REMARK = Pattern.compile("<remark>\\s*([^<]*error[^<]*?)\\s*</remark>");

    private static final Pattern PAGE_ERROR = Pattern.compile("Error</strong>:\\s*([^<]+)");

    /**
     * All that the import reads, and the sights. Access tags are left to the import, which knows their exceptions, and
     * gates come as the nodes of their ways. A relation comes whole if its ways are under 30 km in all. Of a longer one,
     * such as a river or a sea, only the ways that touch the box do.
     */
    private static final String QUERY = """
            [out:xml][timeout:%1$s][bbox:%2$s];
            (
              way[highway];
              way[man_made=pier];
              way[railway~"^(platform|rail|light_rail|subway|narrow_gauge)$"];
              way[barrier~"^(wall|city_wall|retaining_wall|fence|hedge)$"];
              way[natural~"^(coastline|cliff)$"];
              way[waterway~"^(river|canal|stream)$"];
              rel[highway~"^(pedestrian|footway)$"];
              wr[building];
              wr[natural=water];
              wr[waterway~"^(riverbank|dock)$"];
              wr[landuse~"^(reservoir|basin)$"];
              wr[amenity=fountain];
              nwr[leisure~"^(park|garden|nature_reserve)$"];
              nwr[name][railway~"^(station|halt|tram_stop)$"];
              nwr[name][public_transport=station];
              nwr[name][amenity~"^(bus_station|ferry_terminal)$"];
              nwr[name][tourism~"^(museum|gallery|artwork|viewpoint|zoo|aquarium|attraction)$"];
              nwr[name][historic];
              nwr[name][amenity~"^(place_of_worship|theatre|fountain|townhall|marketplace|arts_centre|monastery|concert_hall|planetarium)$"];
              nwr[name][man_made~"^(tower|lighthouse|obelisk|windmill)$"];
              nwr[name][building~"^(cathedral|church|chapel|mosque|synagogue|temple|palace|castle)$"];
            )->.found;
            rel.found(if:length()<30000)->.small;
            (way.found; way(r.found)(%2$s);)->.ways;
            (.found; .ways; .ways >; .small >;);
            out body;
            """;

    private Overpass() {}

    static void fetch(URI server, Bounds bounds, Path target, Progress progress) {
        checkArea(bounds);
        String box = String.format(
                Locale.ROOT, "%.6f,%.6f,%.6f,%.6f", bounds.south(), bounds.west(), bounds.north(), bounds.east());
        String query = QUERY.formatted(QUERY_SECONDS, box);
        HttpRequest.Builder request = HttpRequest.newBuilder()
                .header("Accept-Encoding", "gzip")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("data=" + URLEncoder.encode(query, StandardCharsets.UTF_8)));
        try (Download download = new Download(FIELD, server, target, LIMITS, progress)) {
            HttpResponse<Void> response = download.fetch(request);
            for (int attempt = 1; response.statusCode() == 429 || response.statusCode() == 504; attempt++) {
                Duration wait = Transfer.seconds(response, "Retry-After").orElse(USUAL_WAIT);
                if (attempt == ATTEMPTS || wait.compareTo(LONGEST_WAIT) > 0) {
                    throw download.failed("the server is too busy (status %s)".formatted(response.statusCode()), LATER);
                }
                Transfer.pause(wait, () -> progress.report(0, 0));
                response = download.fetch(request);
            }
            checkWhole(download, response.statusCode());
            download.keep();
        }
    }

    private static void checkArea(Bounds bounds) {
        Position centre = bounds.centre();
        double height = (bounds.north() - bounds.south()) * Position.METERS_PER_DEGREE;
        double width = new Position(centre.lat(), bounds.west()).metersTo(new Position(centre.lat(), bounds.east()));
        if (height * width / 1e6 > MAX_SQUARE_KM) {
            throw new InvalidInputException(
                    "bounds",
                    "The city covers %s km², and Overpass is asked for at most %s km². Look for a misplaced POI, or upload an extract of the region."
                            .formatted(Math.round(height * width / 1e6), MAX_SQUARE_KM));
        }
    }

    /** A server that runs out of time or memory still answers 200, and says so only in a closing remark. */
    private static void checkWhole(Download download, int status) {
        if (status == 406) {
            throw download.failed(
                    "the server refuses to serve this client (status 406)",
                    "Choose another Overpass server with RIDDLEWALK_OVERPASS_URL, or upload an extract of the city");
        }
        Matcher error = PAGE_ERROR.matcher(download.head());
        if (error.find()) {
            throw download.failed(
                    "the server sent an error page (status %s), saying \"%.250s\""
                            .formatted(status, error.group(1).strip().replaceAll("\\s+", " ")),
                    LATER);
        }
        if (status != 200 || !download.head().contains("<osm")) {
            throw download.failed(
                    "the reply (status %s) is %s"
                            .formatted(
                                    status,
                                    download.head().toLowerCase(Locale.ROOT).contains("<html")
                                            ? "a web page, not OpenStreetMap data"
                                            : "not OpenStreetMap data"),
                    "Check the Overpass address, which usually ends in /api/interpreter, or try again later");
        }
        String tail = download.tail();
        Matcher remark = REMARK.matcher(tail);
        if (remark.find()) {
            throw download.failed("the server gave up part way, saying " + Checks.quote(remark.group(1)), LATER);
        }
        if (!tail.stripTrailing().endsWith("</osm>")) {
            throw download.failed("the reply was cut off", LATER);
        }
        if (!download.head().contains("<node")) {
            throw download.failed(
                    "the server has no streets for this area",
                    "Choose an Overpass server that covers the city, or upload an extract");
        }
    }
}
