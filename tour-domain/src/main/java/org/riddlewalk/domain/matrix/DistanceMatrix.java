package org.riddlewalk.domain.matrix;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.file.BinaryFormat;
import org.riddlewalk.domain.geo.Position;

/** The walk from every place to every other, in whole metres of 16 bits. It is immutable. */
public final class DistanceMatrix {
    /** A longer walk counts as unreachable. */
    public static final int MAX_METERS = 65_534;

    private static final char NO_WALK = MAX_METERS + 1;
    private static final BinaryFormat FORMAT = new BinaryFormat("distance matrix", "RWDM", 1);

    private final List<Place> places;
    private final char[][] rows;

    private DistanceMatrix(List<Place> places, char[][] rows) {
        this.places = List.copyOf(places);
        this.rows = rows;
    }

    /** Asks for the metres from each place to all places, on every core at once. */
    public static DistanceMatrix measure(List<Place> places, IntFunction<int[]> metersFrom) {
        char[][] rows = new char[places.size()][places.size()];
        IntStream.range(0, rows.length).parallel().forEach(from -> {
            int[] meters = metersFrom.apply(from);
            for (int to = 0; to < rows.length; to++) {
                rows[from][to] = from == to ? 0 : (char) Math.min(meters[to], NO_WALK);
            }
        });
        return new DistanceMatrix(places, rows);
    }

    public List<Place> places() {
        return places;
    }

    /** As {@link Walks#meters}. */
    public int meters(int from, int to) {
        char meters = rows[from][to];
        return meters == NO_WALK ? Walks.UNREACHABLE : meters;
    }

    public void writeTo(OutputStream target) throws IOException {
        FORMAT.write(target, out -> {
            BinaryFormat.writeCount(out, rows.length);
            for (Place place : places) {
                out.writeUTF(place.id());
                out.writeDouble(place.position().lat());
                out.writeDouble(place.position().lon());
            }
            ByteBuffer bytes = ByteBuffer.allocate(rows.length * Character.BYTES);
            for (char[] row : rows) {
                bytes.asCharBuffer().put(row);
                out.write(bytes.array());
            }
        });
    }

    public static DistanceMatrix read(InputStream source) throws IOException {
        return FORMAT.read(source, in -> {
            int count = BinaryFormat.readCount(in);
            List<Place> places = new ArrayList<>();
            while (places.size() < count) {
                places.add(new Place(in.readUTF(), new Position(in.readDouble(), in.readDouble())));
            }
            char[][] rows = new char[count][count];
            byte[] bytes = new byte[count * Character.BYTES];
            for (char[] row : rows) {
                in.readFully(bytes);
                ByteBuffer.wrap(bytes).asCharBuffer().get(row);
            }
            return new DistanceMatrix(places, rows);
        });
    }
}
