package org.riddlewalk.distance.job;

import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.street.StreetGraph;

/**
 * The graph that a job measures on.
 *
 * @param streetFileId the upload that it was made from
 * @param graphFileId where it is stored; null if it is new
 */
record Streets(
        StreetGraph graph, long streetFileId, @Nullable Long graphFileId) {}
