package org.riddlewalk.domain.poi.internal;

import org.riddlewalk.domain.poi.Poi;

/**
 * What an import compares a list's row with, to tell the list's changes from an editor's.
 *
 * @param byList false where no list is known to have had the POI, and its first version stands in
 */
public record Listed(Poi poi, boolean byList) {}
