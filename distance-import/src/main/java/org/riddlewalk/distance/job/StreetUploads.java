package org.riddlewalk.distance.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.input.BoundedInputStream;
import org.riddlewalk.distance.osm.OsmFormat;
import org.riddlewalk.distance.osm.Scratch;
import org.riddlewalk.domain.city.Cities;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.matrix.StreetFile;
import org.riddlewalk.domain.matrix.StreetFiles;
import org.riddlewalk.domain.store.Settings;

/** Takes in a city's OpenStreetMap file. Tours use it once a distance job has run. */
@ApplicationScoped
public class StreetUploads {
    private static final long MAX_BYTES = 2_000_000_000L;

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
        checkSize(announcedBytes);
        // To disk first, so that a slow sender holds no transaction open.
        try (Scratch scratch = Scratch.under(scratchFolder())) {
            Path file = scratch.folder().resolve("upload");
            checkSize(Files.copy(
                    BoundedInputStream.builder()
                            .setInputStream(body)
                            .setMaxCount(MAX_BYTES + 1)
                            .get(),
                    file));
            return streetFiles.replace(cityId, file, Keys.of(OsmFormat.of(file)), user);
        }
    }

    static Path scratchFolder() {
        return Settings.dataDir().resolve("scratch").resolve("streets");
    }

    private static void checkSize(long bytes) {
        if (bytes > MAX_BYTES) {
            throw new TooLargeException("A street file can have 2 GB; upload an extract of the city alone, as PBF.");
        }
    }
}
