package org.riddlewalk.distance.remote;

import org.riddlewalk.distance.given.MatrixWalks;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/**
 * A remote server's matrix, where the operator lets walkers' positions go to that server too. Only the view for one
 * tour calls the server; asked directly, this is a plain matrix.
 */
public final class RemoteWalks extends MatrixWalks {
    private final RemoteServer server;
    private final Profile profile;

    public RemoteWalks(DistanceMatrix matrix, RemoteServer server, Profile profile) {
        super(matrix, DistanceSource.REMOTE);
        HostedMatrix.checkProfile(server, profile);
        this.server = server;
        this.profile = profile;
    }

    @Override
    public Walks forOneTour() {
        return new TourWalks(this, server, profile);
    }
}
