package org.riddlewalk.domain.matrix;

import org.riddlewalk.domain.distance.Profile;

/**
 * A stored matrix with the street graph that it was measured on.
 *
 * @param streetFileId the upload that the graph was made from, which may since have been replaced
 */
public record MatrixVersion(long id, Profile profile, long matrixFileId, long graphFileId, long streetFileId) {}
