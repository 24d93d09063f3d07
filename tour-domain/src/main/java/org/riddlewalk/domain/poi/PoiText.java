package org.riddlewalk.domain.poi;

import java.io.Serializable;
import org.riddlewalk.domain.input.Checks;

/** A POI's words in one language. */
public record PoiText(String name, String description) implements Serializable {
    public static final PoiText EMPTY = new PoiText("", "");

    public PoiText {
        Checks.text("name", name, 300);
        Checks.text("description", description, 10_000);
    }
}
