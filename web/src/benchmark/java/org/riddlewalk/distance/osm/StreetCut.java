package org.riddlewalk.distance.osm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Bounds;

/** Saves an area's streets as the product cuts them. It lies in this package to reach {@link OsmCut}. */
public final class StreetCut {
    private StreetCut() {}

    /** Writes gzipped XML, without the outlines of parks. */
    public static void write(Path osmFile, Bounds area, Path target) throws IOException {
        try (Scratch scratch = Scratch.under(Path.of(System.getProperty("java.io.tmpdir")));
                OutputStream out = new GZIPOutputStream(Files.newOutputStream(target))) {
            Files.copy(
                    OsmCut.of(osmFile, area, scratch.folder(), Progress.IGNORED).file(), out);
        }
    }
}
