package org.riddlewalk.distance.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.distance.progress.Progress;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetGraphBuilder;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.Scratch;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.internal.Heap;

/** Turns an OpenStreetMap file into a street graph. GraphHopper reads it and decides where one may walk. */
public final class OsmStreets {
    private static final long IMPORT_BYTES_PER_SEGMENT = 150;
    private static final long GRAPH_BYTES_PER_SEGMENT = 100;

    private OsmStreets() {}

    /** Imports the file and measures the places, with no container and no database. */
    public static Walks walks(Path osmFile, List<Place> places) throws IOException {
        Map<Profile, StreetGraph> graphs =
                read(osmFile, FileUtils.getTempDirectory().toPath(), Set.of(Profile.WALK), null, Progress.IGNORED);
        return StreetWalks.measure(Objects.requireNonNull(graphs.get(Profile.WALK)), places);
    }

    /**
     * Each profile's streets, from one import. Works in a folder of its own under {@code scratchParent}, and leaves
     * nothing there.
     *
     * @param area streets end at their last node inside it, so give it a margin; null keeps the whole file
     */
    public static Map<Profile, StreetGraph> read(
            Path osmFile, Path scratchParent, Set<Profile> profiles, @Nullable Bounds area, Progress progress)
            throws IOException {
        try (Scratch scratch = Scratch.under(scratchParent)) {
            Extract extract = OsmCut.of(osmFile, area, scratch.folder(), new Stage(progress, 0, 60));
            Heap.require(
                    "Importing these streets",
                    extract.segments() * (IMPORT_BYTES_PER_SEGMENT + GRAPH_BYTES_PER_SEGMENT * profiles.size()));
            GraphHopper hopper =
                    FootHopper.on(extract, scratch.folder().resolve("graph"), profiles, new Stage(progress, 60, 90));
            try {
                if (!importInto(hopper)) {
                    throw noWays(area, extract.sourceBounds());
                }
                Map<Profile, StreetGraph> graphs = new EnumMap<>(Profile.class);
                for (Profile profile : profiles) {
                    int done = graphs.size();
                    Progress copying = new Stage(
                            progress, 90 + 10 * done / profiles.size(), 90 + 10 * (done + 1) / profiles.size());
                    StreetGraphBuilder graph = copy(hopper, FootHopper.name(profile), copying);
                    if (graph.isEmpty()) {
                        throw noWays(area, extract.sourceBounds());
                    }
                    graphs.put(profile, graph.build());
                }
                return graphs;
            } finally {
                hopper.close();
            }
        }
    }

    /** Whether there was anything to import. */
    private static boolean importInto(GraphHopper hopper) {
        try {
            hopper.importOrLoad();
            return true;
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof CancellationException cancelled) {
                    throw cancelled;
                }
            }
            // GraphHopper refuses to go on with an empty graph, in words meant for its developers.
            if (String.valueOf(e.getMessage()).contains("must not be empty")) {
                return false;
            }
            throw OsmFormat.damaged(e);
        }
    }

    private static StreetGraphBuilder copy(GraphHopper hopper, String profile, Progress progress) {
        Weighting weighting = hopper.createWeighting(hopper.getProfile(profile), new PMap());
        BooleanEncodedValue island = hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(profile));
        EnumEncodedValue<RoadEnvironment> environment =
                hopper.getEncodingManager().getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        StreetGraphBuilder graph = new StreetGraphBuilder();
        AllEdgesIterator edge = hopper.getBaseGraph().getAllEdges();
        while (edge.next()) {
            progress.report(edge.getEdge() + 1L, edge.length());
            double forward = costFactor(weighting.calcEdgeWeight(edge, false), edge.getDistance());
            double backward = costFactor(weighting.calcEdgeWeight(edge, true), edge.getDistance());
            if ((Double.isFinite(forward) || Double.isFinite(backward)) && !edge.get(island)) {
                graph.add(
                        edge.getBaseNode(),
                        edge.getAdjNode(),
                        line(edge.fetchWayGeometry(FetchMode.ALL)),
                        forward,
                        backward,
                        edge.get(environment) != RoadEnvironment.TUNNEL);
            }
        }
        return graph;
    }

    /** Rounded to hundredths, so that ways of one kind cost exactly alike. */
    private static double costFactor(double weight, double meters) {
        return Double.isInfinite(weight)
                ? weight
                : meters == 0
                        ? 1
                        : Math.max(1, Math.round(100 * weight / meters / FootHopper.WEIGHT_PER_METER) / 100.0);
    }

    private static List<Position> line(PointList points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Position(points.getLat(i), points.getLon(i)))
                .toList();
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
