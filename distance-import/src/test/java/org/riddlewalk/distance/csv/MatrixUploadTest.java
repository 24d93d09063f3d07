package org.riddlewalk.distance.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.riddlewalk.distance.given.MatrixWalks;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.Walks;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.matrix.DistanceMatrix;

class MatrixUploadTest {
    private static final List<Place> PLACES = places("a", "tür", "c");

    private static List<Place> places(String... ids) {
        return IntStream.range(0, ids.length)
                .mapToObj(i -> new Place(ids[i], new Position(48, 16).moved(1000 * i, 0)))
                .toList();
    }

    private static MatrixCsv.Upload read(String text, String charset) {
        return MatrixCsv.read(new ByteArrayInputStream(text.getBytes(Charset.forName(charset))), PLACES);
    }

    private static byte[] export(DistanceMatrix matrix) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MatrixCsv.write(new MatrixWalks(matrix, DistanceSource.FILE), out);
        return out.toByteArray();
    }

    @Test
    void anExportComesBackTheSame() throws IOException {
        List<Place> places = places("=1", "'=1", "'x", "x", "a,\"b\"", "-ü");
        byte[] file = export(DistanceMatrix.measure(
                places, from -> IntStream.range(0, 6).map(to -> 100 * from + to).toArray()));

        MatrixCsv.Upload upload = MatrixCsv.read(new ByteArrayInputStream(file), places);

        assertThat(upload.matrix().meters(1, 0)).isEqualTo(100);
        assertThat(export(upload.matrix())).isEqualTo(file);
        assertThat(upload.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,meters\na,tür,1250\ntür,a,1300",
                "sep=;\r\nMeters;TO;From;note\r\n1249,6;tür;a;x\r\n;;;\r\n1.300,0;a;tür;\r\n",
                "Walks\n\n\"from\"\t\"to\"\t\"metres\"\n a \ttür\t1 250\ntür\ta\t1.3E3\na\ta\t0\na\ttür\t1250\n"
            })
    void filesAsPeopleSaveThemGiveTheSameMatrix(String text) {
        for (MatrixCsv.Upload upload : List.of(
                read(text, "UTF-8"),
                read("\uFEFF" + text, "UTF-8"),
                read(text, "UTF-16"),
                read(text, "UTF-16LE"),
                read(text, "windows-1252"))) {
            assertThat(upload.matrix().places()).isEqualTo(PLACES.subList(0, 2));
            assertThat(upload.matrix().meters(0, 1)).isEqualTo(1250);
            assertThat(upload.matrix().meters(1, 0)).isEqualTo(1300);
            assertThat(upload.notes()).singleElement().asString().endsWith("(1): c.");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b,5|not the id",
                "a,c,2001|another distance",
                "a,a,5|to itself",
                "c,a,-5|number of metres",
                "c,a,2.100|thousands separator",
                "c,a,2100,5|4 cells",
                "c,a|2 cells"
            })
    void aBadRowIsRefusedWithItsLine(String row, String why) {
        assertThatThrownBy(() -> read("from,to,meters\na,c,2000\n\n" + row, "UTF-8"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("Line 4: ")
                .hasMessageContaining(why);
    }

    @Test
    void aFileNeedsAHeaderAndRows() {
        assertThatThrownBy(() -> read("", "UTF-8")).hasMessageContaining("no header");
        assertThatThrownBy(() -> read("a,c,5", "UTF-8")).hasMessageContaining("no header");
        assertThatThrownBy(() -> read("from,to,meters", "UTF-8")).hasMessageContaining("no distances");
    }

    @Test
    void halfAMatrixIsNotedAndNotMirrored() {
        MatrixCsv.Upload upload = read("from,to,meters\na,tür,1100\na,c,2100\nc,a,", "UTF-8");

        assertThat(upload.matrix().meters(1, 0)).isEqualTo(Walks.UNREACHABLE);
        assertThat(upload.notes())
                .hasSize(2)
                .endsWith("Rows without a distance, which count as no walk: 1.")
                .first()
                .asString()
                .startsWith("Pairs given one way only: 1.");
    }

    @Test
    void onlyWalksOffThePlacesAreEstimated() {
        Walks walks = new MatrixWalks(
                read("from,to,meters\na,tür,1100\ntür,a,1200\nc,c,0", "UTF-8").matrix(), DistanceSource.FILE);
        Position a = PLACES.get(0).position();
        Position off = a.moved(-100, 0);

        assertThat(walks.metersFrom(a, 5000)).containsExactly(0, 1100, Walks.UNREACHABLE);
        assertThat(walks.metersTo(a, 5000)).containsExactly(0, 1200, Walks.UNREACHABLE);
        assertThat(walks.metersFrom(off, 5000)).containsExactly(130, 1430, Walks.UNREACHABLE);
        assertThat(walks.estimates(a, PLACES.get(1).position())).isFalse();
        assertThat(walks.estimates(off, a)).isTrue();
    }
}
