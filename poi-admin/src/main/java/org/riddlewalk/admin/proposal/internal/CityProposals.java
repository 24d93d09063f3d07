package org.riddlewalk.admin.proposal.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import org.riddlewalk.admin.exchange.PoiImporter;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.file.StoredFiles;
import org.riddlewalk.domain.input.NotFoundException;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;

/** Proposes from a stored city's streets file. */
@ApplicationScoped
public class CityProposals {
    @Inject
    StreetFiles streetFiles;

    @Inject
    StoredFiles files;

    @Inject
    PoiImporter importer;

    @Inject
    Reviews reviews;

    /** In no transaction, because a large file takes a while. */
    public Proposals of(String cityId) throws IOException {
        Catalogue stored = importer.catalogue(cityId);
        StreetFile streets = streetFiles
                .of(cityId)
                .orElseThrow(() -> new NotFoundException(
                        "This city has no streets file yet; an operator can add one under Distances."));
        try (InputStream osm = files.open(streets.id())) {
            return Proposals.from(osm, stored, reviews.droppedIds(cityId));
        }
    }
}
