package org.riddlewalk.domain.poi;

/** What editors say of a POI and walkers may prefer. */
public enum Attribute {
    INDOOR,
    OUTDOOR,
    UNCROWDED,
    SUSTAINABLE
}
