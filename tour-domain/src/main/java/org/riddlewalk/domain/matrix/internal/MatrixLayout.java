package org.riddlewalk.domain.matrix.internal;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.file.BinaryFormat;
import org.riddlewalk.domain.file.internal.Patch;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

/** The bytes of a matrix file: in the frame, its places, and then a row of 16-bit metres from each of them. */
public final class MatrixLayout {
    public static final BinaryFormat FORMAT = new BinaryFormat("distance matrix", "RWDM", 1);

    private static final int FRAME_HEAD_BYTES = 8;

    /** Places that follow each other in an old matrix and in a new one, so that one copy moves them all. */
    public record Run(int start, int oldStart, int length) {}

    private MatrixLayout() {}

    public static void writePlaces(List<Place> places, DataOutputStream out) throws IOException {
        BinaryFormat.writeCount(out, places.size());
        for (Place place : places) {
            out.writeUTF(place.id());
            out.writeDouble(place.position().lat());
            out.writeDouble(place.position().lon());
        }
    }

    public static List<Place> readPlaces(DataInputStream in) throws IOException {
        int count = BinaryFormat.readCount(in);
        List<Place> places = new ArrayList<>();
        while (places.size() < count) {
            places.add(new Place(in.readUTF(), new Position(in.readDouble(), in.readDouble())));
        }
        return places;
    }

    /** Reads no more of a file than its places, and so cannot check its checksum. */
    public static List<Place> placesIn(InputStream file) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(file));
        in.skipNBytes(FRAME_HEAD_BYTES);
        try {
            return readPlaces(in);
        } catch (InvalidInputException e) {
            throw new IOException("The stored distance matrix is damaged.", e);
        }
    }

    /** {@code old} has each place's number in the old matrix, or a negative one. */
    public static List<Run> runs(int[] old) {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= old.length; end++) {
            if (old[start] < 0) {
                start = end;
            } else if (end == old.length || old[end] != old[end - 1] + 1) {
                runs.add(new Run(start, old[start], end - start));
                start = end;
            }
        }
        return runs;
    }

    /** Where the walks between the same POIs lie in two files. A moved POI counts as the same: that keeps spans long. */
    public static Iterator<Patch.Span> sharedSpans(List<Place> places, List<Place> basePlaces) throws IOException {
        Map<String, Integer> numbers = new HashMap<>();
        for (int place = 0; place < basePlaces.size(); place++) {
            numbers.put(basePlaces.get(place).id(), place);
        }
        int[] old = places.stream()
                .mapToInt(place -> numbers.getOrDefault(place.id(), -1))
                .toArray();
        List<Run> runs = runs(old);
        int head = headBytes(places);
        int baseHead = headBytes(basePlaces);
        int[] rows = IntStream.range(0, old.length).filter(row -> old[row] >= 0).toArray();
        // Not flatMap, whose iterator would gather all spans first.
        return LongStream.range(-1, (long) rows.length * runs.size())
                .mapToObj(number -> {
                    if (number < 0) {
                        return new Patch.Span(0, 0, Math.min(head, baseHead));
                    }
                    int row = rows[(int) (number / runs.size())];
                    Run run = runs.get((int) (number % runs.size()));
                    return new Patch.Span(
                            head + ((long) row * old.length + run.start()) * Character.BYTES,
                            baseHead + ((long) old[row] * basePlaces.size() + run.oldStart()) * Character.BYTES,
                            run.length() * Character.BYTES);
                })
                .iterator();
    }

    private static int headBytes(List<Place> places) throws IOException {
        DataOutputStream counter = new DataOutputStream(OutputStream.nullOutputStream());
        writePlaces(places, counter);
        return FRAME_HEAD_BYTES + counter.size();
    }
}
