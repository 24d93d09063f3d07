package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.riddlewalk.distance.osm.OsmFormat;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.file.Uploads;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;

/** Takes in a city's OpenStreetMap file. Tours use it once a distance job has run. */
@ApplicationScoped
public class StreetUploads {
    private static final long MAX_BYTES = 2_000_000_000L;
    private static final String TOO_LARGE = "A street file can have 2 GB; upload an extract of the city alone, as PBF.";

    @Inject
    Cities cities;

    @Inject
    StreetFiles streetFiles;

    /**
     * Replaces the city's file, unless the new one is refused.
     *
     * @param announcedBytes the size that the sender states, or 0
     */
    public StreetFile store(String cityId, InputStream body, long announcedBytes, String user) throws IOException {
        cities.get(cityId);
        try (Scratch scratch = Scratch.inDataFolder()) {
            Path file = Uploads.receive(body, announcedBytes, MAX_BYTES, TOO_LARGE, scratch);
            return streetFiles.replace(cityId, file, Keys.of(OsmFormat.of(file)), user);
        }
    }
}
