package org.riddlewalk.admin.console.quality;

import java.io.Serializable;

/** Something to fix at one POI, with another POI's id where it is about two; else that is empty. */
public record Finding(String poiId, String name, String detail, String otherId) implements Serializable {}
