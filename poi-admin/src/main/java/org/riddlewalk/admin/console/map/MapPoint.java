package org.riddlewalk.admin.console.map;

import java.io.Serializable;
import java.util.List;
import org.riddlewalk.domain.store.JsonColumn;

/**
 * A dot on the map of {@code /WEB-INF/admin/map.xhtml}.
 *
 * @param label shown as plain text
 * @param colour as CSS writes it
 * @param link where the label leads; empty for nowhere
 */
public record MapPoint(String id, double lat, double lon, String label, String colour, String link)
        implements Serializable {
    public static String json(List<MapPoint> points) {
        return JsonColumn.write(points);
    }
}
