package org.riddlewalk.distance.osm;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.riddlewalk.domain.geo.Position;

/**
 * Streams the elements of a PBF file, in which most numbers are differences from the one before. Locations on a way come
 * before it as nodes of their own.
 */
final class PbfElements {
    private static final double NANODEGREES = 1e9;

    private final Osmformat.PrimitiveBlock block;
    private final List<String> strings;
    private final List<Element> elements = new ArrayList<>();

    private PbfElements(Osmformat.PrimitiveBlock block) {
        this.block = block;
        strings = block.getStringtable().getSList().stream()
                .map(ByteString::toStringUtf8)
                .toList();
    }

    static void read(InputStream in, Consumer<Element> sink) throws IOException {
        PbfBlocks blocks = new PbfBlocks(in);
        for (Osmformat.PrimitiveBlock block = blocks.next(); block != null; block = blocks.next()) {
            new PbfElements(block).decode().forEach(sink);
        }
    }

    private List<Element> decode() throws IOException {
        try {
            for (Osmformat.PrimitiveGroup group : block.getPrimitivegroupList()) {
                for (Osmformat.Node node : group.getNodesList()) {
                    addNode(
                            element(
                                    Element.Kind.NODE,
                                    node.getId(),
                                    node.getInfo(),
                                    node.getKeysList(),
                                    node.getValsList()),
                            node.getLat(),
                            node.getLon());
                }
                addDense(group.getDense());
                group.getWaysList().forEach(this::addWay);
                group.getRelationsList().forEach(this::addRelation);
            }
            return elements;
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("the lists in a block do not match");
        }
    }

    private void addDense(Osmformat.DenseNodes dense) throws IOException {
        Osmformat.DenseInfo info = dense.getDenseinfo();
        long id = 0;
        long lat = 0;
        long lon = 0;
        int tag = 0;
        for (int i = 0; i < dense.getIdCount(); i++) {
            id += dense.getId(i);
            lat += dense.getLat(i);
            lon += dense.getLon(i);
            Element node = new Element(
                    Element.Kind.NODE,
                    id,
                    i < info.getVersionCount() ? Math.max(0, info.getVersion(i)) : 0,
                    i < info.getVisibleCount() && !info.getVisible(i));
            // Keys and values in turns, and a 0 after each node.
            for (; tag < dense.getKeysValsCount() && dense.getKeysVals(tag) != 0; tag += 2) {
                node.tags().put(strings.get(dense.getKeysVals(tag)), strings.get(dense.getKeysVals(tag + 1)));
            }
            tag++;
            addNode(node, lat, lon);
        }
    }

    private void addNode(Element node, long lat, long lon) throws IOException {
        if (!node.deleted()) {
            Position position = position(lat, lon);
            if (position == null) {
                throw new IOException("a node lies outside the world");
            }
            node.points().add(position);
        }
        elements.add(node);
    }

    private void addWay(Osmformat.Way source) {
        Element way =
                element(Element.Kind.WAY, source.getId(), source.getInfo(), source.getKeysList(), source.getValsList());
        long node = 0;
        long lat = 0;
        long lon = 0;
        for (int i = 0; i < source.getRefsCount(); i++) {
            node += source.getRefs(i);
            way.nodes().add(node);
            if (source.getLatCount() > 0) {
                lat += source.getLat(i);
                lon += source.getLon(i);
                Position position = position(lat, lon);
                if (position != null) {
                    elements.add(Element.impliedNode(node, position));
                }
            }
        }
        elements.add(way);
    }

    private void addRelation(Osmformat.Relation source) {
        Element relation = element(
                Element.Kind.RELATION, source.getId(), source.getInfo(), source.getKeysList(), source.getValsList());
        long member = 0;
        for (int i = 0; i < source.getMemidsCount(); i++) {
            member += source.getMemids(i);
            switch (source.getTypes(i)) {
                case NODE -> relation.nodes().add(member);
                case WAY -> relation.ways().add(member);
                default -> {}
            }
        }
        elements.add(relation);
    }

    private Element element(Element.Kind kind, long id, Osmformat.Info info, List<Integer> keys, List<Integer> values) {
        Element element =
                new Element(kind, id, Math.max(0, info.getVersion()), info.hasVisible() && !info.getVisible());
        for (int i = 0; i < keys.size(); i++) {
            element.tags().put(strings.get(keys.get(i)), strings.get(values.get(i)));
        }
        return element;
    }

    /** Null outside the world, which is how a way says that it does not know where a node is. */
    private @Nullable Position position(long lat, long lon) {
        double north = (block.getLatOffset() + block.getGranularity() * lat) / NANODEGREES;
        double east = (block.getLonOffset() + block.getGranularity() * lon) / NANODEGREES;
        return Math.abs(north) <= 90 && Math.abs(east) <= 180 ? new Position(north, east) : null;
    }
}
