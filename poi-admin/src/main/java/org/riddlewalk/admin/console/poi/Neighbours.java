package org.riddlewalk.admin.console.poi;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Comparator;
import java.util.Optional;
import org.riddlewalk.admin.console.map.MapPoint;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.PoiFilter;
import org.riddlewalk.domain.poi.PoiSearch;

/** The other places around the one being edited, which give bearings and show duplicates. */
@Named
@RequestScoped
public class Neighbours {
    private static final int MOST = 300;

    @Inject
    PoiEditor editor;

    @Inject
    PoiSearch search;

    public String getJson() {
        Optional<Position> here = editor.getPosition();
        return MapPoint.json(search.dots(PoiFilter.all(editor.getCity().id())).stream()
                .filter(dot -> !dot.id().equals(editor.getId()))
                .sorted(Comparator.comparingDouble(dot ->
                        here.map(new Position(dot.lat(), dot.lon())::metersTo).orElse(0.0)))
                .limit(MOST)
                .map(dot -> new MapPoint(dot.id(), dot.lat(), dot.lon(), dot.name(), "#7d9291", ""))
                .toList());
    }
}
