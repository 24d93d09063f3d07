package org.riddlewalk.web.api.json;

import java.util.List;
import org.riddlewalk.domain.geo.Position;

/** The encoded polyline format, at precision 5. */
public final class Polyline {
    private Polyline() {}

    public static String encode(List<Position> path) {
        StringBuilder text = new StringBuilder();
        long lastLat = 0;
        long lastLon = 0;
        for (Position point : path) {
            long lat = Math.round(point.lat() * 1e5);
            long lon = Math.round(point.lon() * 1e5);
            append(text, lat - lastLat);
            append(text, lon - lastLon);
            lastLat = lat;
            lastLon = lon;
        }
        return text.toString();
    }

    private static void append(StringBuilder text, long change) {
        long left = change < 0 ? ~(change << 1) : change << 1;
        for (; left >= 0x20; left >>= 5) {
            text.append((char) ((0x20 | (left & 0x1f)) + 63));
        }
        text.append((char) (left + 63));
    }
}
