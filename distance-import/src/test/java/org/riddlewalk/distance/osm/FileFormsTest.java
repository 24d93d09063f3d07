package org.riddlewalk.distance.osm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openstreetmap.osmosis.osmbinary.Fileformat.Blob;
import org.openstreetmap.osmosis.osmbinary.Fileformat.BlobHeader;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/** Versions, geometries and PBF's variety. A street leads round in 600 m, and a path straight there in 200 m. */
class FileFormsTest {
    private static final List<Position> POINTS =
            List.of(Town.at(0, 0), Town.at(0, 200), Town.at(200, 200), Town.at(200, 0), Town.at(100, 0));
    private static final String PATH = "<nd ref='1'/><nd ref='5'/><nd ref='4'/><tag k='highway' v='footway'/>";
    private static final String LOCKED = "<tag k='barrier' v='gate'/><tag k='locked' v='yes'/>";
    private static final String STREET = node(1, "", "") + node(2, "", "") + node(3, "", "") + node(4, "", "")
            + "<way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><tag k='highway' v='residential'/></way>";

    @TempDir
    Path folder;

    @Test
    void theNewestVersionWinsInAnyOrder() throws IOException {
        String path = "<way id='2' version='1'>" + PATH + "</way>";
        String open = node(5, "version='1'", "");
        assertThat(meters(STREET + open + path)).isEqualTo(200);
        for (String newer : List.of(
                "<way id='2' version='2' visible='false'/>",
                "<way id='2' version='2'>" + PATH + "<tag k='foot' v='no'/></way>",
                "<node id='5' version='2' visible='false'/>",
                node(5, "version='2'", LOCKED))) {
            assertThat(meters(STREET + open + path + newer)).as(newer).isEqualTo(600);
            assertThat(meters(STREET + newer + open + path)).as(newer).isEqualTo(600);
        }
        assertThat(meters(STREET + open + path + path.replace("version", "action='delete' version")))
                .isEqualTo(600);
    }

    @Test
    void aSkeletonDoesNotUnlockAGate() throws IOException {
        String path = "<way id='2'>" + PATH + "</way>";
        assertThat(meters(path + STREET + node(5, "", "") + node(5, "", LOCKED)))
                .isEqualTo(600);
        assertThat(meters(path + STREET + node(5, "", LOCKED) + node(5, "", "")))
                .isEqualTo(600);
    }

    @Test
    void aWayMayStateWhereItsNodesAre() throws IOException {
        String path = "<way id='2'><nd ref='1' %s/><nd ref='5' %s/><nd ref='4' %s/><tag k='highway' v='path'/></way>"
                .formatted(at(1), at(5), at(4));
        assertThat(meters(path)).isEqualTo(200);
        assertThat(meters(node(5, "", LOCKED) + STREET + path)).isEqualTo(600);
        String withoutIds = path.replaceAll("ref='\\d' ", "");
        assertThat(meters(STREET + withoutIds)).isEqualTo(200);
        assertThat(meters(STREET + withoutIds.replace(at(5), ""))).isEqualTo(600);
    }

    @Test
    void aRelationMayStateItsOutline() throws IOException {
        String square = """
                <relation id='1'><member type='way' ref='7' role='outer'><nd %s/><nd %s/><nd %s/></member>
                <member type='node' ref='9' role='label' %s/>
                <member type='way' ref='8' role='outer'><nd %s/><nd %s/><nd %s/></member>
                <tag k='type' v='multipolygon'/><tag k='highway' v='pedestrian'/></relation>""".formatted(at(1), at(2), at(3), at(5), at(3), at(4), at(1));
        assertThat(meters(STREET + square)).isEqualTo(200);
        assertThat(meters(square + STREET)).isEqualTo(200);
    }

    @Test
    void placesFollowTheNewestVersionToo() {
        String museum = "<tag k='tourism' v='museum'/>";
        String xml = node(1, "version='1'", museum) + "<node id='1' version='2' visible='false'/>"
                + node(2, "version='2'", "") + node(2, "version='1'", museum)
                + node(3, "version='1'", museum) + node(3, "version='2'", "<tag k='tourism' v='zoo'/>")
                + node(3, "", "");

        assertThat(OsmPlaces.read(new ByteArrayInputStream(osm(xml)), tags -> tags.containsKey("tourism")))
                .singleElement()
                .satisfies(place -> assertThat(place.tags()).isEqualTo(Map.of("tourism", "zoo")));
    }

    @Test
    void pbfMayHaveLocationsOnWaysUnknownBlocksAndLz4() throws IOException {
        ByteString data = data(way(1, 1, 2, 3, 4), way(2, 1, 5, 4)).build().toByteString();
        ByteArrayOutputStream lz4 = new ByteArrayOutputStream();
        ByteArrayOutputStream zlib = new ByteArrayOutputStream();
        try (OutputStream one = new BlockLZ4CompressorOutputStream(lz4);
                OutputStream other = new DeflaterOutputStream(zlib)) {
            data.writeTo(one);
            data.writeTo(other);
        }
        for (Blob.Builder blob : List.of(
                packed(6, lz4.toByteArray()), Blob.newBuilder().setZlibData(ByteString.copyFrom(zlib.toByteArray())))) {
            assertThat(meters(pbf("DenseNodes", blob.setRawSize(data.size())))).isEqualTo(200);
        }
    }

    @Test
    void pbfMayHaveHistory() throws IOException {
        Osmformat.Way.Builder gone = Osmformat.Way.newBuilder().setId(2);
        gone.getInfoBuilder().setVersion(2).setVisible(false);
        Osmformat.PrimitiveBlock.Builder nodeGone = data(way(1, 1, 2, 3, 4), way(2, 1, 5, 4));
        nodeGone.addPrimitivegroupBuilder()
                .getDenseBuilder()
                .addId(5)
                .addLat(Integer.MAX_VALUE)
                .addLon(Integer.MAX_VALUE)
                .getDenseinfoBuilder()
                .addVersion(2)
                .addVisible(false);
        for (Osmformat.PrimitiveBlock.Builder block :
                List.of(data(way(1, 1, 2, 3, 4), way(2, 1, 5, 4), gone), nodeGone)) {
            assertThat(meters(pbf(
                            "HistoricalInformation",
                            Blob.newBuilder().setRaw(block.build().toByteString()))))
                    .isEqualTo(600);
        }
    }

    @Test
    void whatIsNotReadIsNamedAndNotCalledDamaged() throws IOException {
        assertNamed(pbf("DenseNodes", packed(7, new byte[3])), "zstd");
        assertNamed(pbf("DenseNodes", Blob.newBuilder().setLzmaData(ByteString.EMPTY)), "lzma");
        assertNamed(pbf("Teleports", Blob.newBuilder()), "feature \"Teleports\"");
        Map.of(
                        "\377\340\4o5m2", "o5m",
                        "\3757zXZ\0", "xz",
                        " {\"version\": 0.6,\n\"elements\": []}", "Overpass JSON",
                        "<?xml version='1.0'?><osmChange/>", "osmChange",
                        "<osm><action type='create'/></osm>", "diff",
                        "n1 v1 dV x16 y48", "OPL")
                .forEach((file, name) -> assertNamed(file.getBytes(ISO_8859_1), name));
    }

    @Test
    void aGarbledDataBlockIsNotPassedOver() throws IOException {
        String file = new String(pbf("DenseNodes", Blob.newBuilder()), ISO_8859_1);
        assertThatThrownBy(() -> meters(file.replace("OSMData", "OSMDxta").getBytes(ISO_8859_1)))
                .hasMessageContaining("garbled");
    }

    private void assertNamed(byte[] file, String name) {
        assertThatThrownBy(() -> meters(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(name)
                .hasMessageNotContaining("damaged");
    }

    private static String at(int node) {
        Position point = POINTS.get(node - 1);
        return String.format(Locale.ROOT, "lat='%.7f' lon='%.7f'", point.lat(), point.lon());
    }

    private static String node(int id, String attributes, String tags) {
        return "<node id='%s' %s %s>%s</node>".formatted(id, attributes, at(id), tags);
    }

    private static Osmformat.Way.Builder way(long id, int... nodes) {
        Osmformat.Way.Builder way =
                Osmformat.Way.newBuilder().setId(id).addKeys(1).addVals(2);
        way.getInfoBuilder().setVersion(1);
        long[] last = new long[3];
        for (int node : nodes) {
            long[] next = {
                node,
                Math.round(POINTS.get(node - 1).lat() * 1e7),
                Math.round(POINTS.get(node - 1).lon() * 1e7)
            };
            way.addRefs(next[0] - last[0]).addLat(next[1] - last[1]).addLon(next[2] - last[2]);
            last = next;
        }
        return way;
    }

    private static Osmformat.PrimitiveBlock.Builder data(Osmformat.Way.Builder... ways) {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
        List.of("", "highway", "footway")
                .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
        List.of(ways).forEach(block.addPrimitivegroupBuilder()::addWays);
        return block;
    }

    private static Blob.Builder packed(int field, byte[] bytes) {
        UnknownFieldSet.Field content = UnknownFieldSet.Field.newBuilder()
                .addLengthDelimited(ByteString.copyFrom(bytes))
                .build();
        return Blob.newBuilder()
                .setUnknownFields(
                        UnknownFieldSet.newBuilder().addField(field, content).build());
    }

    private static byte[] pbf(String feature, Blob.Builder data) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        block(file, "Index", packed(7, new byte[5]));
        block(
                file,
                "OSMHeader",
                Blob.newBuilder()
                        .setRaw(Osmformat.HeaderBlock.newBuilder()
                                .addRequiredFeatures(feature)
                                .build()
                                .toByteString()));
        block(file, "Notes", packed(7, new byte[5]));
        block(file, "OSMData", data);
        return file.toByteArray();
    }

    private static void block(OutputStream out, String kind, Blob.Builder blob) throws IOException {
        BlobHeader header = BlobHeader.newBuilder()
                .setType(kind)
                .setDatasize(blob.build().getSerializedSize())
                .build();
        new DataOutputStream(out).writeInt(header.getSerializedSize());
        header.writeTo(out);
        blob.build().writeTo(out);
    }

    private static byte[] osm(String elements) {
        return ("<osm>" + elements + "</osm>").getBytes(UTF_8);
    }

    private int meters(String elements) throws IOException {
        return meters(osm(elements));
    }

    private int meters(byte[] file) throws IOException {
        return OsmStreets.walks(
                        Files.write(folder.resolve("upload"), file),
                        List.of(new Place("a", POINTS.get(0)), new Place("b", POINTS.get(3))))
                .meters(0, 1);
    }
}
