package org.riddlewalk.admin.console.map;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import org.riddlewalk.domain.store.Settings;

/** Where browsers fetch the maps' background. */
@Named
@ApplicationScoped
public class MapTiles {
    private static final String OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

    /** A template with {z}, {x} and {y}; empty if maps are to ask nobody. */
    public String getUrl() {
        String url = Settings.text("map.tiles").orElse(OPEN_STREET_MAP).strip();
        return url.equalsIgnoreCase("none") ? "" : url;
    }
}
