package org.riddlewalk.domain.poi;

/** What editors say of a POI and walkers may prefer. A constant added here reaches files, console and API. */
public enum Attribute {
    INDOOR,
    OUTDOOR,
    UNCROWDED,
    SUSTAINABLE
}
