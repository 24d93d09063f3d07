package org.riddlewalk.domain.poi.internal;

/**
 * How many of a place's texts are missing in the language {@code to}, and how many a change in {@code from} has
 * outdated. A riddle's choices count as one text, and so do its hints. A name is never missing.
 */
public record Gap(String poiId, String from, String to, int missing, int outdated) {}
