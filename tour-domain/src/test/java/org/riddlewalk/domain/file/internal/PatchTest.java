package org.riddlewalk.domain.file.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.distance.EstimatedWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.matrix.DistanceMatrix;
import org.riddlewalk.domain.matrix.internal.MatrixLayout;

class PatchTest {
    @Test
    void anyFileComesBackWhateverSpansWereGuessed() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            byte[] base = new byte[random.nextInt(round % 10 == 0 ? 300_000 : 300)];
            random.nextBytes(base);
            byte[] file = Arrays.copyOf(base, random.nextInt(1 + 2 * base.length));
            for (int change = 0; change < 5 && file.length > 0; change++) {
                file[random.nextInt(file.length)]++;
            }
            List<Patch.Span> spans = new ArrayList<>();
            for (int offset = 0; offset < base.length; ) {
                int length = 1 + random.nextInt(base.length - offset);
                int baseOffset = random.nextInt(4) == 0 ? random.nextInt(1 + base.length - length) : offset;
                spans.add(new Patch.Span(offset, baseOffset, length));
                offset += length + random.nextInt(9);
            }

            byte[] patch = Patch.between(
                            new ByteArrayInputStream(base), out -> out.write(file), spans.iterator(), Long.MAX_VALUE)
                    .orElseThrow();

            assertThat(applied(patch, base)).isEqualTo(file);
        }
    }

    @Test
    void aMovedAnAddedAndADeletedPlaceCostLittle() throws IOException {
        List<Place> places = places(1000, 1);
        List<Place> edited = new ArrayList<>(places);
        edited.set(7, new Place("7", new Position(0.01, 0.02)));
        edited.add(300, new Place("new", new Position(0.02, 0.01)));
        edited.remove(800);
        byte[] base = matrixFile(places);
        byte[] file = matrixFile(edited);

        byte[] patch = patch(places, edited).orElseThrow();

        assertThat(applied(patch, base)).isEqualTo(file);
        assertThat(patch.length).isLessThan(file.length / 50);
    }

    @Test
    void whereAllHasChangedThereIsNoPatch() throws IOException {
        assertThat(patch(places(300, 1), places(300, 2))).isEmpty();
    }

    @Test
    void aPatchOrBaseThatIsCutShortIsAnError() throws IOException {
        List<Place> places = places(100, 1);
        byte[] base = matrixFile(places);
        byte[] patch = patch(places, places).orElseThrow();

        assertThatThrownBy(() -> applied(Arrays.copyOf(patch, patch.length / 2), base))
                .isInstanceOf(IOException.class);
        assertThatThrownBy(() -> applied(patch, Arrays.copyOf(base, base.length / 2)))
                .isInstanceOf(IOException.class);
    }

    private static Optional<byte[]> patch(List<Place> before, List<Place> after) throws IOException {
        byte[] base = matrixFile(before);
        return Patch.between(
                new ByteArrayInputStream(base),
                out -> out.write(matrixFile(after)),
                MatrixLayout.sharedSpans(after, MatrixLayout.placesIn(new ByteArrayInputStream(base))),
                base.length / 20);
    }

    private static byte[] applied(byte[] patch, byte[] base) throws IOException {
        try (InputStream file = Patch.applied(new ByteArrayInputStream(patch), new ByteArrayInputStream(base))) {
            return file.readAllBytes();
        }
    }

    private static List<Place> places(int count, int seed) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(id ->
                        new Place(String.valueOf(id), new Position(random.nextDouble() / 20, random.nextDouble() / 20)))
                .toList();
    }

    private static byte[] matrixFile(List<Place> places) throws IOException {
        Walks walks = new EstimatedWalks(places);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        DistanceMatrix.measure(places, from -> walks.metersFrom(places.get(from).position(), 0))
                .writeTo(file);
        return file.toByteArray();
    }
}
