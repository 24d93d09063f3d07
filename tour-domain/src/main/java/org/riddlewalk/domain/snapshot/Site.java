package org.riddlewalk.domain.snapshot;

import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.poi.Poi;

/**
 * A POI that tours can visit.
 *
 * @param poi with its published riddles only
 * @param place its number in the {@link Walks} that it belongs to
 */
public record Site(Poi poi, int place, OpeningHours hours) {}
