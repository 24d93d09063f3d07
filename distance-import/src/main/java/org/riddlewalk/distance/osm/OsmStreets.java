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
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.io.FileUtils;
import org.riddlewalk.distance.street.StreetGraph;
import org.riddlewalk.distance.street.StreetGraphBuilder;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.input.Keys;

/** Turns an OpenStreetMap file into a street graph. GraphHopper reads it and decides where one may walk. */
public final class OsmStreets {
    private OsmStreets() {}

    /** Imports the file and measures the places, with no container and no database. */
    public static Walks walks(Path osmFile, List<Place> places) throws IOException {
        return StreetWalks.measure(read(osmFile, FileUtils.getTempDirectory().toPath()), places);
    }

    /** Works in a folder of its own under {@code scratchParent}, and leaves nothing there. */
    public static StreetGraph read(Path osmFile, Path scratchParent) throws IOException {
        try (Scratch scratch = Scratch.under(scratchParent)) {
            GraphHopper hopper = FootHopper.on(
                    plainCopy(osmFile, scratch.folder()), scratch.folder().resolve("graph"));
            try {
                importInto(hopper);
                return copy(hopper);
            } finally {
                hopper.close();
            }
        }
    }

    private static Path plainCopy(Path osmFile, Path folder) {
        OsmFormat format = OsmFormat.of(osmFile);
        Path plain = folder.resolve("streets." + Keys.of(format));
        try (InputStream in = OsmFormat.unpack(osmFile)) {
            if (format == OsmFormat.XML) {
                OsmXml.normalise(in, plain);
            } else {
                Files.copy(in, plain);
            }
        } catch (IOException | XMLStreamException | NumberFormatException e) {
            throw OsmFormat.damaged(e);
        }
        return plain;
    }

    private static void importInto(GraphHopper hopper) {
        try {
            hopper.importOrLoad();
        } catch (RuntimeException e) {
            // GraphHopper refuses to go on with an empty graph, in words meant for its developers.
            throw String.valueOf(e.getMessage()).contains("must not be empty") ? noWays() : OsmFormat.damaged(e);
        }
    }

    private static StreetGraph copy(GraphHopper hopper) {
        Weighting weighting = hopper.createWeighting(hopper.getProfile(FootHopper.PROFILE), new PMap());
        BooleanEncodedValue island =
                hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(FootHopper.PROFILE));
        EnumEncodedValue<RoadEnvironment> environment =
                hopper.getEncodingManager().getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        StreetGraphBuilder graph = new StreetGraphBuilder();
        AllEdgesIterator edge = hopper.getBaseGraph().getAllEdges();
        while (edge.next()) {
            boolean forward = Double.isFinite(weighting.calcEdgeWeight(edge, false));
            boolean backward = Double.isFinite(weighting.calcEdgeWeight(edge, true));
            if ((forward || backward) && !edge.get(island)) {
                graph.add(
                        edge.getBaseNode(),
                        edge.getAdjNode(),
                        line(edge.fetchWayGeometry(FetchMode.ALL)),
                        forward ? 1 : Double.POSITIVE_INFINITY,
                        backward ? 1 : Double.POSITIVE_INFINITY,
                        edge.get(environment) != RoadEnvironment.TUNNEL);
            }
        }
        if (graph.isEmpty()) {
            throw noWays();
        }
        return graph.build();
    }

    private static List<Position> line(PointList points) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Position(points.getLat(i), points.getLon(i)))
                .toList();
    }

    private static InvalidInputException noWays() {
        return new InvalidInputException(
                "streets",
                "The OpenStreetMap file has no way that one may walk; upload an extract with the highway ways and their nodes.");
    }
}
