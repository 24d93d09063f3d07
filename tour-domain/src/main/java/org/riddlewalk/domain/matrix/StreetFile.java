package org.riddlewalk.domain.matrix;

import java.time.Instant;

/**
 * A city's OpenStreetMap file.
 *
 * @param id new with every upload
 * @param format {@code pbf} or {@code xml}, whether compressed or not
 */
public record StreetFile(long id, String format, long sizeBytes, String uploadedBy, Instant uploadedAt) {}
