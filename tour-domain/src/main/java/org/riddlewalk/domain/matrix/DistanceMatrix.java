package org.riddlewalk.domain.matrix;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.matrix.internal.MatrixLayout;

/** The walk from every place to every other, in whole metres of 16 bits. It is immutable. */
public final class DistanceMatrix {
    /** A longer walk counts as unreachable. */
    public static final int MAX_METERS = 65_534;

    private static final char NO_WALK = MAX_METERS + 1;

    private static final int MISSING = -1;

    private final List<Place> places;
    private final char[][] rows;

    private DistanceMatrix(List<Place> places, char[][] rows) {
        this.places = List.copyOf(places);
        this.rows = rows;
    }

    /** Asks for the metres from each place to all places, on every core at once. */
    public static DistanceMatrix measure(List<Place> places, IntFunction<int[]> metersFrom) {
        char[][] rows = new char[places.size()][];
        Workers.run(rows.length, from -> rows[from] = packed(metersFrom.apply(from), from, rows.length));
        return new DistanceMatrix(places, rows);
    }

    /** How many of these places it lacks, or has at another position. */
    public int countMissing(List<Place> wanted) {
        return (int) Arrays.stream(numbersOf(wanted))
                .filter(number -> number == MISSING)
                .count();
    }

    /**
     * A matrix of other places. It asks for the metres from and to each {@linkplain #countMissing missing} place, on
     * every core at once, and copies the rest. The functions take and give places in the order of {@code wanted}.
     */
    public DistanceMatrix updated(List<Place> wanted, IntFunction<int[]> metersFrom, IntFunction<int[]> metersTo) {
        int[] old = numbersOf(wanted);
        int[] missing = IntStream.range(0, old.length)
                .filter(place -> old[place] == MISSING)
                .toArray();
        List<MatrixLayout.Run> runs = MatrixLayout.runs(old);
        char[][] updated = new char[old.length][];
        for (int from = 0; from < old.length; from++) {
            if (old[from] != MISSING) {
                updated[from] = new char[old.length];
                for (MatrixLayout.Run run : runs) {
                    System.arraycopy(rows[old[from]], run.oldStart(), updated[from], run.start(), run.length());
                }
            }
        }
        Workers.run(2 * missing.length, task -> {
            int place = missing[task / 2];
            if (task % 2 == 0) {
                updated[place] = packed(metersFrom.apply(place), place, old.length);
            } else {
                char[] column = packed(metersTo.apply(place), place, old.length);
                for (int from = 0; from < old.length; from++) {
                    if (old[from] != MISSING) {
                        updated[from][place] = column[from];
                    }
                }
            }
        });
        return new DistanceMatrix(wanted, updated);
    }

    private int[] numbersOf(List<Place> wanted) {
        Map<Place, Integer> numbers = new HashMap<>();
        for (int place = 0; place < rows.length; place++) {
            numbers.put(places.get(place), place);
        }
        return wanted.stream()
                .mapToInt(place -> numbers.getOrDefault(place, MISSING))
                .toArray();
    }

    private static char[] packed(int[] meters, int self, int count) {
        char[] packed = new char[count];
        for (int place = 0; place < count; place++) {
            packed[place] = (char) Math.min(meters[place], NO_WALK);
        }
        packed[self] = 0;
        return packed;
    }

    public List<Place> places() {
        return places;
    }

    /** As {@link Walks#meters}. */
    public int meters(int from, int to) {
        char meters = rows[from][to];
        return meters == NO_WALK ? Walks.UNREACHABLE : meters;
    }

    /** As {@link Walks#copyMeters}. */
    public void copyMeters(int from, int[] to, int[] into, int offset) {
        char[] row = rows[from];
        for (int i = 0; i < to.length; i++) {
            char meters = row[to[i]];
            into[offset + i] = meters == NO_WALK ? Walks.UNREACHABLE : meters;
        }
    }

    /** From one place to each. */
    public int[] metersFrom(int from) {
        return IntStream.range(0, rows.length).map(to -> meters(from, to)).toArray();
    }

    /** From each place to one. */
    public int[] metersTo(int to) {
        return IntStream.range(0, rows.length).map(from -> meters(from, to)).toArray();
    }

    public void writeTo(OutputStream target) throws IOException {
        MatrixLayout.FORMAT.write(target, out -> {
            MatrixLayout.writePlaces(places, out);
            ByteBuffer bytes = ByteBuffer.allocate(rows.length * Character.BYTES);
            for (char[] row : rows) {
                bytes.asCharBuffer().put(row);
                out.write(bytes.array());
            }
        });
    }

    public static DistanceMatrix read(InputStream source) throws IOException {
        return MatrixLayout.FORMAT.read(source, in -> {
            List<Place> places = MatrixLayout.readPlaces(in);
            int count = places.size();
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
