package org.riddlewalk.web.api.json;

import java.util.List;
import org.riddlewalk.domain.geo.Position;

/** The encoded polyline format, at precision 5 unless another is given. */
public final class Polyline {
    private Polyline() {}

    public static String encode(List<Position> path) {
        return encode(path, 1e5);
    }

    public static String encode(List<Position> path, double unitsPerDegree) {
        StringBuilder text = new StringBuilder();
        long lastLat = 0;
        long lastLon = 0;
        for (Position point : path) {
            long lat = Math.round(point.lat() * unitsPerDegree);
            long lon = Math.round(point.lon() * unitsPerDegree);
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
