package org.riddlewalk.distance.osm;

import com.google.protobuf.ByteString;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.riddlewalk.domain.input.Checks;

/** Unpacks the blocks of a PBF file, once their stated sizes are checked. */
final class PbfBlocks {
    /** The format's own limit. */
    private static final int MAX_BLOCK_BYTES = 32 * 1024 * 1024;

    private static final String HEADER = "OSMHeader";
    private static final String DATA = "OSMData";
    private static final Set<String> FEATURES =
            Set.of("OsmSchema-V0.6", "DenseNodes", "HistoricalInformation", "LocationsOnWays");

    // A blob's fields that are newer than the library.
    private static final int LZ4_FIELD = 6;
    private static final int ZSTD_FIELD = 7;

    private final PushbackInputStream ahead;
    private final DataInputStream data;

    PbfBlocks(InputStream in) {
        ahead = new PushbackInputStream(in);
        data = new DataInputStream(ahead);
    }

    /** A block of any kind may come first: a length below 64 KiB, and then the field with its kind. */
    static boolean begins(byte[] head) {
        return head.length > 6 && head[0] == 0 && head[1] == 0 && head[4] == 0x0A;
    }

    /** The next block of elements; null at the end. Blocks of unknown kinds are passed over, as the format asks. */
    Osmformat.@Nullable PrimitiveBlock next() throws IOException {
        for (int next = ahead.read(); next >= 0; next = ahead.read()) {
            ahead.unread(next);
            Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(bytes(data.readInt()));
            byte[] blob = bytes(header.getDatasize());
            if (header.getType().equals(DATA)) {
                return Osmformat.PrimitiveBlock.parseFrom(unpacked(blob));
            } else if (header.getType().equals(HEADER)) {
                checkFeatures(Osmformat.HeaderBlock.parseFrom(unpacked(blob)).getRequiredFeaturesList());
            } else if (isMisspeltData(header.getType())) {
                throw new IOException("the name of a block is garbled");
            }
        }
        return null;
    }

    /** No checksum guards the name, and passing over such a block would lose its streets without a word. */
    private static boolean isMisspeltData(String kind) {
        return kind.length() == DATA.length()
                && IntStream.range(0, kind.length())
                                .filter(i -> kind.charAt(i) != DATA.charAt(i))
                                .count()
                        == 1;
    }

    private static void checkFeatures(List<String> required) {
        for (String feature : required) {
            if (!FEATURES.contains(feature)) {
                throw OtherFormats.refusal(
                        "needs the PBF feature %s, which is not read here".formatted(Checks.quote(feature)));
            }
        }
    }

    private static byte[] unpacked(byte[] packed) throws IOException {
        Fileformat.Blob blob = Fileformat.Blob.parseFrom(packed);
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        checkSize(blob.getRawSize());
        try (InputStream in = unpacking(blob)) {
            byte[] bytes = in.readNBytes((blob.hasRawSize() ? blob.getRawSize() : MAX_BLOCK_BYTES) + 1);
            checkSize(bytes.length);
            if (blob.hasRawSize() && bytes.length != blob.getRawSize()) {
                throw new IOException("a block is not of its stated size");
            }
            return bytes;
        }
    }

    private static InputStream unpacking(Fileformat.Blob blob) throws IOException {
        List<ByteString> lz4 = blob.getUnknownFields().getField(LZ4_FIELD).getLengthDelimitedList();
        if (blob.hasZlibData()) {
            return new InflaterInputStream(blob.getZlibData().newInput());
        } else if (!lz4.isEmpty()) {
            return new BlockLZ4CompressorInputStream(lz4.get(0).newInput());
        } else if (blob.hasLzmaData() || blob.getUnknownFields().hasField(ZSTD_FIELD)) {
            throw OtherFormats.refusal("has PBF blocks compressed with %s, where zlib or lz4 is needed"
                    .formatted(blob.hasLzmaData() ? "lzma" : "zstd"));
        }
        throw new IOException("a block has no content");
    }

    private byte[] bytes(int count) throws IOException {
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
}
