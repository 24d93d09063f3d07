package org.riddlewalk.distance.remote;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.riddlewalk.distance.download.Downloads;
import org.riddlewalk.distance.http.Transfer;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/**
 * A GraphHopper elsewhere.
 *
 * @param hosted whether it is the hosted service, which has {@code /matrix}, or the open-source server
 * @param url the address to which {@code /route} or {@code /matrix} is added
 * @param key empty if none is needed
 * @param blockSize the most origins, and the most destinations, in one call to {@code /matrix}
 * @param creditsPerMinute the most that a job spends on {@code /matrix}; 0 for no limit
 */
public record RemoteServer(boolean hosted, URI url, String key, int blockSize, int creditsPerMinute) {
    public RemoteServer {
        Downloads.checkUrl("url", url.toString());
        if (url.getRawQuery() != null || url.getRawFragment() != null) {
            throw new InvalidInputException(
                    "url", "url has a ? or # part; end it before that, and give a key in its own field.");
        }
        key = key.strip();
        if (hosted) {
            Checks.range("blockSize", blockSize, 1, 1000);
        }
    }

    public RemoteServer(boolean hosted, URI url, String key, int blockSize) {
        this(hosted, url, key, blockSize, 0);
    }

    URI endpoint(String name) {
        return URI.create(base() + "/" + name + (key.isEmpty() ? "" : "?key=" + encodedKey()));
    }

    String base() {
        return url.toString().replaceFirst("(/(matrix|route))?/*$", "");
    }

    /** A server may repeat the key in an error. */
    String withoutKey(String text) {
        return key.isEmpty() ? text : text.replace(key, "…").replace(encodedKey(), "…");
    }

    private String encodedKey() {
        return URLEncoder.encode(key, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return "GraphHopper at " + Transfer.nameOf(url);
    }
}
