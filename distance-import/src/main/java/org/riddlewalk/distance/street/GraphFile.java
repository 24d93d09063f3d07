package org.riddlewalk.distance.street;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.riddlewalk.distance.street.internal.Footing;
import org.riddlewalk.distance.street.internal.Square;
import org.riddlewalk.distance.street.internal.WayFacts;
import org.riddlewalk.domain.distance.internal.MapFeature;
import org.riddlewalk.domain.distance.internal.WayHours;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.file.BinaryFormat;
import org.riddlewalk.domain.geo.Position;

/**
 * A street graph's bytes. Format 1 is the columns of {@link Edges}. Format 2 has its {@link Surroundings} after them, and
 * stands for newer rules of where a walk begins, so a graph keeps the format that it was imported in.
 */
final class GraphFile {
    private static final BinaryFormat FIRST = new BinaryFormat("street graph", "RWSG", 1);
    private static final BinaryFormat SECOND = new BinaryFormat("street graph", "RWSG", 2);
    private static final int HEAD_BYTES = 8;

    private GraphFile() {}

    static void write(StreetGraph graph, OutputStream target) throws IOException {
        (graph.outdated ? FIRST : SECOND).write(target, out -> {
            for (int[] column : graph.edges.columns()) {
                writeInts(out, column);
            }
            if (!graph.outdated) {
                writeAll(out, graph.surroundings.ways(), GraphFile::writeFacts);
                writeAll(out, graph.surroundings.squares(), GraphFile::writeSquare);
                writeAll(out, graph.surroundings.features(), GraphFile::writeFeature);
            }
        });
    }

    static StreetGraph read(InputStream source) throws IOException {
        BufferedInputStream file = new BufferedInputStream(source);
        file.mark(HEAD_BYTES);
        byte[] head = Arrays.copyOf(file.readNBytes(HEAD_BYTES), HEAD_BYTES);
        file.reset();
        boolean outdated = head[HEAD_BYTES - 1] == FIRST.version();
        // Only once the checksum is known to be right is a graph made of it.
        Supplier<StreetGraph> graph = (outdated ? FIRST : SECOND).read(file, in -> {
            int[][] columns = new int[Edges.COLUMNS][];
            for (int column = 0; column < columns.length; column++) {
                columns[column] = readInts(in);
            }
            Surroundings surroundings = outdated
                    ? Surroundings.UNKNOWN
                    : new Surroundings(
                            readAll(in, GraphFile::readFacts),
                            readAll(in, GraphFile::readSquare),
                            readAll(in, GraphFile::readFeature));
            return () -> new StreetGraph(new Edges(columns), surroundings, outdated);
        });
        return graph.get();
    }

    @SuppressWarnings("EnumOrdinal") // Each of these enums says that its order is part of the format.
    private static void writeConstant(DataOutputStream out, Enum<?> constant) throws IOException {
        out.writeByte(constant.ordinal());
    }

    private static void writeFacts(DataOutputStream out, WayFacts facts) throws IOException {
        out.writeUTF(facts.name());
        writeConstant(out, facts.kind());
        writeConstant(out, facts.footing());
        WayHours hours = facts.hours();
        out.writeBoolean(hours != null);
        if (hours != null) {
            out.writeUTF(hours.open());
            out.writeUTF(hours.closed());
            out.writeDouble(hours.near().lat());
            out.writeDouble(hours.near().lon());
        }
    }

    private static WayFacts readFacts(DataInputStream in) throws IOException {
        return new WayFacts(
                in.readUTF(),
                readConstant(in, WayKind.values()),
                readConstant(in, Footing.values()),
                in.readBoolean()
                        ? new WayHours(in.readUTF(), in.readUTF(), new Position(in.readDouble(), in.readDouble()))
                        : null);
    }

    private static void writeSquare(DataOutputStream out, Square square) throws IOException {
        writeFacts(out, square.facts());
        writeFeature(out, square.outline());
        writeAll(out, square.nodes(), DataOutputStream::writeInt);
        out.writeDouble(square.costFactor());
    }

    private static Square readSquare(DataInputStream in) throws IOException {
        return new Square(readFacts(in), readFeature(in), readAll(in, DataInputStream::readInt), in.readDouble());
    }

    private static void writeFeature(DataOutputStream out, MapFeature feature) throws IOException {
        writeConstant(out, feature.kind());
        out.writeUTF(feature.name());
        writeAll(out, Arrays.asList(feature.packedLines()), GraphFile::writeInts);
    }

    private static MapFeature readFeature(DataInputStream in) throws IOException {
        return new MapFeature(
                readConstant(in, MapFeature.Kind.values()),
                in.readUTF(),
                readAll(in, GraphFile::readInts).toArray(int[][]::new));
    }

    private static <E> E readConstant(DataInputStream in, E[] constants) throws IOException {
        int ordinal = in.readUnsignedByte();
        if (ordinal >= constants.length) {
            throw new IOException("Unknown kind");
        }
        return constants[ordinal];
    }

    private static void writeInts(DataOutputStream out, int[] numbers) throws IOException {
        BinaryFormat.writeCount(out, numbers.length);
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Integer.BYTES);
        bytes.asIntBuffer().put(numbers);
        out.write(bytes.array());
    }

    private static int[] readInts(DataInputStream in) throws IOException {
        int[] numbers = new int[BinaryFormat.readCount(in)];
        byte[] bytes = new byte[numbers.length * Integer.BYTES];
        in.readFully(bytes);
        ByteBuffer.wrap(bytes).asIntBuffer().get(numbers);
        return numbers;
    }

    private interface ItemWriter<T> {
        void write(DataOutputStream out, T item) throws IOException;
    }

    private static <T> void writeAll(DataOutputStream out, List<T> items, ItemWriter<T> writer) throws IOException {
        BinaryFormat.writeCount(out, items.size());
        for (T item : items) {
            writer.write(out, item);
        }
    }

    private static <T> List<T> readAll(DataInputStream in, BinaryFormat.BodyReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = BinaryFormat.readCount(in); left > 0; left--) {
            items.add(reader.read(in));
        }
        return List.copyOf(items);
    }
}
