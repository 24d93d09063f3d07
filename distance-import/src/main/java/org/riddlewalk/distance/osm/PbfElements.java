package org.riddlewalk.distance.osm;

import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoder;
import com.graphhopper.reader.osm.pbf.PbfBlobDecoderListener;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.riddlewalk.domain.geo.Position;

/** Streams the elements of a PBF file. GraphHopper decodes each block, once its stated sizes are checked. */
final class PbfElements implements PbfBlobDecoderListener {
    /** The format's own limit. */
    private static final int MAX_BLOCK_BYTES = 32 * 1024 * 1024;

    /** GraphHopper would pass over any other, and with it the streets of a block whose name is damaged. */
    private static final List<String> BLOCK_KINDS = List.of("OSMHeader", "OSMData");

    private final List<ReaderElement> decoded = new ArrayList<>();
    private @Nullable Exception failure;

    private PbfElements() {}

    static void read(InputStream in, Consumer<Element> sink) throws IOException {
        PushbackInputStream ahead = new PushbackInputStream(in);
        DataInputStream data = new DataInputStream(ahead);
        for (int next = ahead.read(); next >= 0; next = ahead.read()) {
            ahead.unread(next);
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(bytes(data, data.readInt()));
            if (!BLOCK_KINDS.contains(header.getType())) {
                throw new IOException("a block is of no known kind");
            }
            byte[] blob = bytes(data, header.getDatasize());
            checkSize(Fileformat.Blob.parseFrom(blob).getRawSize());
            PbfElements block = new PbfElements();
            new PbfBlobDecoder(header.getType(), blob, block, SkipOptions.none()).run();
            if (block.failure != null) {
                throw new IOException(block.failure);
            }
            block.decoded.forEach(element -> convert(element, sink));
        }
    }

    @Override
    public void complete(List<ReaderElement> elements) {
        decoded.addAll(elements);
    }

    @Override
    public void error(Exception cause) {
        failure = cause;
    }

    private static byte[] bytes(DataInputStream data, int count) throws IOException {
        checkSize(count);
        byte[] bytes = new byte[count];
        data.readFully(bytes);
        return bytes;
    }

    private static void checkSize(int bytes) throws IOException {
        if (bytes < 0 || bytes > MAX_BLOCK_BYTES) {
            throw new IOException("a block is larger than the format allows");
        }
    }

    private static void convert(ReaderElement source, Consumer<Element> sink) {
        Element element;
        if (source instanceof ReaderNode node) {
            element = new Element(Element.Kind.NODE, node.getId());
            element.points().add(new Position(node.getLat(), node.getLon()));
        } else if (source instanceof ReaderWay way) {
            element = new Element(Element.Kind.WAY, way.getId());
            for (long node : way.getNodes().toArray()) {
                element.nodes().add(node);
            }
        } else if (source instanceof ReaderRelation relation) {
            element = new Element(Element.Kind.RELATION, relation.getId());
            for (ReaderRelation.Member member : relation.getMembers()) {
                switch (member.getType()) {
                    case NODE -> element.nodes().add(member.getRef());
                    case WAY -> element.ways().add(member.getRef());
                    default -> {}
                }
            }
        } else {
            return;
        }
        source.getTags().forEach((key, value) -> element.tags().put(key, String.valueOf(value)));
        sink.accept(element);
    }
}
