package org.riddlewalk.domain.feedback.internal;

import java.io.Serializable;
import java.time.LocalDate;

/**
 * How often walkers gave one reason for one riddle, which may since have been deleted.
 *
 * @param lastDay the latest day on which they did, in the city's time zone
 */
public record Total(String riddleId, Reason reason, long count, LocalDate lastDay) implements Serializable {}
