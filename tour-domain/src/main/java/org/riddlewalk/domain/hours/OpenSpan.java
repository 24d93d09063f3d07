package org.riddlewalk.domain.hours;

import java.time.Instant;

/**
 * A time in which a place is open, from {@code from} up to but not including {@code to}.
 *
 * @param certain false if the place may be open, but its hours do not say so for sure
 */
public record OpenSpan(Instant from, Instant to, boolean certain) {}
