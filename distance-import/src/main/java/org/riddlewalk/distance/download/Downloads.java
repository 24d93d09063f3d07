package org.riddlewalk.distance.download;

import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Fetches street files. A download that fails leaves the target as it was. */
public final class Downloads {
    static final Transfer.Limits LIMITS = new Transfer.Limits(Duration.ofHours(2), Duration.ofMinutes(1), 2L << 30);
    private static final int MAX_URL_CHARS = 2000;

    private Downloads() {}

    /** The message does not repeat the URL, which may hold a secret. */
    public static URI checkUrl(String field, String url) {
        URI uri = Download.webAddress(Checks.required(field, url.strip(), MAX_URL_CHARS))
                .orElseThrow(
                        () -> new InvalidInputException(
                                field,
                                field
                                        + " is not a web address; give one that starts with https:// or http:// and has no spaces."));
        if (uri.getRawUserInfo() != null) {
            throw new InvalidInputException(
                    field, field + " holds a user name or password, which is never sent; take it out.");
        }
        return uri;
    }

    /** Progress is in bytes. */
    public static void file(URI url, Path target, Progress progress) {
        file(url, target, progress, LIMITS);
    }

    static void file(URI url, Path target, Progress progress, Transfer.Limits limits) {
        try (Download download = new Download("url", url, target, limits, progress)) {
            int status = download.fetch(HttpRequest.newBuilder()).statusCode();
            if (status != 200) {
                throw download.failed("the server answered with status " + status);
            }
            String head = download.head().stripLeading().toLowerCase(Locale.ROOT);
            if (head.isEmpty()) {
                throw download.failed("the file is empty");
            }
            if (head.startsWith("<!doctype html") || head.startsWith("<html")) {
                throw download.failed("the address is that of a web page, not of the .osm.pbf or .osm file itself");
            }
            download.keep();
        }
    }

    /** Saves the streets, outlines and named sights within the bounds as OpenStreetMap XML, in gzip if the server sent that. Progress is in bytes. */
    public static void overpass(URI server, Bounds bounds, Path target, Progress progress) {
        Overpass.fetch(server, bounds, target, progress);
    }
}
