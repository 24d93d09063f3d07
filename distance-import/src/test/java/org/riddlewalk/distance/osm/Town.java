package org.riddlewalk.distance.osm;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.riddlewalk.domain.geo.Position;

/** Made-up streets, laid out in metres north and east of a corner, and written as an OpenStreetMap file. */
final class Town {
    private record Way(List<Integer> nodes, Map<String, String> tags) {}

    private final List<Position> nodes = new ArrayList<>();
    private final Map<Integer, Map<String, String>> nodeTags = new HashMap<>();
    private final List<Way> ways = new ArrayList<>();

    static Position at(double north, double east) {
        return new Position(48, 16).moved(north, east);
    }

    /** Bent streets on a jittered grid of 100 m, some missing, some one-way and some private. */
    static Town randomGrid(Random random, int side) {
        Town town = new Town();
        double[][] corners = new double[side * side][];
        Arrays.setAll(corners, i ->
                new double[] {100 * (i / side) + random.nextInt(40), 100 * (i % side) + random.nextInt(40)});
        List<String> kinds =
                List.of("oneway:foot=yes", "foot:forward=no foot:backward=yes", "access=private", "highway=steps");
        for (int i = 0; i < corners.length; i++) {
            for (int next : new int[] {(i + 1) % side == 0 ? corners.length : i + 1, i + side}) {
                if (next < corners.length && random.nextInt(12) > 0) {
                    double[] a = corners[i];
                    double[] b = corners[next];
                    int kind = random.nextInt(16);
                    town.way(
                            "highway=footway " + (kind < kinds.size() ? kinds.get(kind) : ""),
                            a[0],
                            a[1],
                            (a[0] + b[0]) / 2 + random.nextInt(20),
                            (a[1] + b[1]) / 2 + random.nextInt(20),
                            b[0],
                            b[1]);
                }
            }
        }
        return town;
    }

    /** Adds squares with a kiosk in each, and roads that are a last resort, between its nodes. */
    Town withSquares(Random random, int side) {
        int known = nodes.size();
        for (int road = 0; road < 3; road++) {
            ways.add(new Way(
                    List.of(1 + random.nextInt(known), 1 + random.nextInt(known)),
                    Map.of("highway", "primary", "foot", "use_sidepath")));
        }
        for (int square = 0; square < 4; square++) {
            double north = random.nextInt(100 * side - 200);
            double east = random.nextInt(100 * side - 200);
            box("highway=pedestrian area=yes", north, east, north + 170, east + 150);
            box("building=kiosk", north + 60, east + 50, north + 90, east + 100);
        }
        return this;
    }

    Town box(String tags, double south, double west, double north, double east) {
        return way(tags, south, west, north, west, north, east, south, east, south, west);
    }

    /** Tags a point of a way, or adds a point. */
    Town node(String tags, double north, double east) {
        if (!nodes.contains(at(north, east))) {
            nodes.add(at(north, east));
        }
        nodeTags.put(nodes.indexOf(at(north, east)), parsed(tags));
        return this;
    }

    /** Tags are {@code key=value}, apart by spaces. Ways join where they share a point. */
    Town way(String tags, double... northEast) {
        List<Integer> ids = new ArrayList<>();
        for (int i = 0; i < northEast.length; i += 2) {
            Position point = at(northEast[i], northEast[i + 1]);
            if (!nodes.contains(point)) {
                nodes.add(point);
            }
            ids.add(nodes.indexOf(point) + 1);
        }
        ways.add(new Way(ids, parsed(tags)));
        return this;
    }

    private static Map<String, String> parsed(String tags) {
        return Pattern.compile(" (?=[a-z_:]+=)")
                .splitAsStream(tags.strip())
                .map(tag -> tag.split("=", 2))
                .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1], (first, last) -> last));
    }

    private static String tagsXml(Map<String, String> tags) {
        return tags.entrySet().stream()
                .map(tag -> "<tag k='%s' v='%s'/>".formatted(tag.getKey(), tag.getValue()))
                .collect(Collectors.joining());
    }

    String nodesXml() {
        return IntStream.range(0, nodes.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "<node id='%d' lat='%.7f' lon='%.7f'%s\n",
                        i + 1,
                        nodes.get(i).lat(),
                        nodes.get(i).lon(),
                        nodeTags.containsKey(i) ? ">" + tagsXml(nodeTags.get(i)) + "</node>" : "/>"))
                .collect(Collectors.joining());
    }

    String waysXml() {
        StringBuilder xml = new StringBuilder();
        for (int i = 0; i < ways.size(); i++) {
            xml.append("<way id='%s'>".formatted(i + 1));
            ways.get(i).nodes().forEach(node -> xml.append("<nd ref='%s'/>".formatted(node)));
            xml.append(tagsXml(ways.get(i).tags()));
            xml.append("</way>\n");
        }
        return xml.toString();
    }

    String xml() {
        return "<osm version='0.6'>\n" + nodesXml() + waysXml() + "</osm>";
    }

    Path writeTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("town.osm"), xml());
    }

    byte[] pbf() throws IOException {
        Osmformat.PrimitiveGroup.Builder nodeGroup = Osmformat.PrimitiveGroup.newBuilder();
        for (int i = 0; i < nodes.size(); i++) {
            nodeGroup
                    .addNodesBuilder()
                    .setId(i + 1L)
                    .setLat(Math.round(nodes.get(i).lat() * 1e7))
                    .setLon(Math.round(nodes.get(i).lon() * 1e7));
        }
        Osmformat.StringTable.Builder strings =
                Osmformat.StringTable.newBuilder().addS(ByteString.EMPTY);
        Osmformat.PrimitiveGroup.Builder wayGroup = Osmformat.PrimitiveGroup.newBuilder();
        for (int i = 0; i < ways.size(); i++) {
            Osmformat.Way.Builder way = wayGroup.addWaysBuilder().setId(i + 1L);
            long previous = 0;
            for (int node : ways.get(i).nodes()) {
                way.addRefs(node - previous);
                previous = node;
            }
            ways.get(i).tags().forEach((key, value) -> {
                way.addKeys(strings.getSCount()).addVals(strings.getSCount() + 1);
                strings.addS(ByteString.copyFromUtf8(key)).addS(ByteString.copyFromUtf8(value));
            });
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        block(
                file,
                "OSMHeader",
                Osmformat.HeaderBlock.newBuilder()
                        .addRequiredFeatures("OsmSchema-V0.6")
                        .build()
                        .toByteString());
        block(
                file,
                "OSMData",
                Osmformat.PrimitiveBlock.newBuilder()
                        .setStringtable(strings)
                        .addPrimitivegroup(nodeGroup)
                        .addPrimitivegroup(wayGroup)
                        .build()
                        .toByteString());
        return file.toByteArray();
    }

    private static void block(OutputStream out, String type, ByteString content) throws IOException {
        byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
        byte[] header = Fileformat.BlobHeader.newBuilder()
                .setType(type)
                .setDatasize(blob.length)
                .build()
                .toByteArray();
        new DataOutputStream(out).writeInt(header.length);
        out.write(header);
        out.write(blob);
    }
}
