package org.riddlewalk.domain.poi;

/** How well known a POI is. */
public enum Prominence {
    MAIN,
    STANDARD,
    HIDDEN
}
