package org.riddlewalk.web.api.directions.internal;

import org.jspecify.annotations.Nullable;

/** One instruction, given at the point {@code pointIndex} of the leg's line, and good for the next {@code meters}. */
public record Step(Turn turn, @Nullable String street, int meters, int pointIndex, String text) {}
