package org.riddlewalk.distance.osm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.internal.Heap;

/** Turns an OpenStreetMap file into a street graph. */
public final class OsmStreets {
    private static final long NETWORK_BYTES_PER_NODE = 80;
    private static final long GRAPH_BYTES_PER_NODE = 40;

    private OsmStreets() {}

    /** Imports the file and measures the places, with no container and no database. */
    public static Walks walks(Path osmFile, List<Place> places) throws IOException {
        Map<Profile, StreetGraph> graphs =
                read(osmFile, FileUtils.getTempDirectory().toPath(), Set.of(Profile.WALK), null, Progress.IGNORED);
        return StreetWalks.measure(Objects.requireNonNull(graphs.get(Profile.WALK)), places);
    }

    /**
     * Each profile's streets, from one import.
     *
     * @param scratchParent not used: the import needs no disk
     * @param area streets end at their last node inside it, so give it a margin; null keeps the whole file
     */
    public static Map<Profile, StreetGraph> read(
            Path osmFile, Path scratchParent, Set<Profile> profiles, @Nullable Bounds area, Progress progress)
            throws IOException {
        Extract extract = OsmCut.of(osmFile, area, new Stage(progress, 0, 50));
        Bounds source = extract.sourceBounds();
        if (source == null) {
            throw noWays(area, null);
        }
        Heap.require(
                "Importing these streets",
                extract.nodes().size() * (NETWORK_BYTES_PER_NODE + GRAPH_BYTES_PER_NODE * profiles.size()));
        NetworkMaker maker = new NetworkMaker(extract, (area == null ? source : area).centre());
        Network network = maker.make(new Stage(progress, 50, 85));
        Mainland mainland = new Mainland(network, Profile.WALK);
        Map<Profile, StreetGraph> graphs = new EnumMap<>(Profile.class);
        for (Profile profile : profiles) {
            graphs.put(
                    profile,
                    new ProfileGraph(network, mainland, profile)
                            .of(network, maker.features())
                            .orElseThrow(() -> noWays(area, source)));
            new Stage(progress, 85, 100).report(graphs.size(), profiles.size());
        }
        return graphs;
    }

    private static InvalidInputException noWays(@Nullable Bounds area, @Nullable Bounds file) {
        if (area != null
                && file != null
                && !(area.contains(file.south(), file.west()) && area.contains(file.north(), file.east()))) {
            return new InvalidInputException(
                    "streets",
                    "The OpenStreetMap file seems to be of another city: it lies at %s, and has no way that one may walk at %s. Use a file that covers this city."
                            .formatted(describe(file), describe(area)));
        }
        return new InvalidInputException(
                "streets",
                "The OpenStreetMap file has no way that one may walk; upload an extract with the highway ways and their nodes.");
    }

    private static String describe(Bounds box) {
        return String.format(
                Locale.ROOT,
                "latitude %.3f to %.3f, longitude %.3f to %.3f",
                box.south(),
                box.north(),
                box.west(),
                box.east());
    }
}
