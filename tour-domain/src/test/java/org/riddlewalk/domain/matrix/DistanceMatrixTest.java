package org.riddlewalk.domain.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;

class DistanceMatrixTest {
    private static final List<Place> PLACES = List.of(
            new Place("tür", new Position(48.123456789, 16.1)),
            new Place("b", new Position(-33, -70)),
            new Place("c", new Position(0, 0)));
    private static final int[][] METERS = {
        {0, 40_000, 65_534}, {7, 0, 65_535}, {Walks.UNREACHABLE, 70_000, Walks.UNREACHABLE}
    };

    @Test
    void comesBackAsItWasStored() throws IOException {
        DistanceMatrix matrix = read(stored());
        assertThat(matrix.places()).isEqualTo(PLACES);
        assertThat(IntStream.range(0, 9).map(cell -> matrix.meters(cell / 3, cell % 3)))
                .containsExactly(0, 40_000, 65_534, 7, 0, Walks.UNREACHABLE, Walks.UNREACHABLE, Walks.UNREACHABLE, 0);
    }

    @Test
    void refusesEveryFlippedBitAndEveryOtherLength() throws IOException {
        byte[] stored = stored();
        for (int bit = 0; bit < stored.length * 8; bit++) {
            byte[] damaged = stored.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            assertRefused(damaged, "stored distance matrix");
            assertRefused(Arrays.copyOf(stored, bit / 8), "damaged");
        }
        assertRefused(Arrays.copyOf(stored, stored.length + 1), "damaged");
    }

    @Test
    void namesAFormatVersionThatItDoesNotKnow() throws IOException {
        assertRefused(ByteBuffer.wrap(stored()).putInt(4, 2).array(), "format version 2");
    }

    private static void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(IOException.class).hasMessageContaining(reason);
    }

    private static byte[] stored() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        DistanceMatrix.measure(PLACES, from -> METERS[from]).writeTo(out);
        return out.toByteArray();
    }

    private static DistanceMatrix read(byte[] bytes) throws IOException {
        return DistanceMatrix.read(new ByteArrayInputStream(bytes));
    }
}
