package org.riddlewalk.distance.csv;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riddlewalk.distance.street.StreetGraphBuilder;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;

class MatrixCsvTest {
    @Test
    void idsStayTextAndUnreachablePairsHaveNoRow() throws IOException {
        Position west = new Position(0, 0);
        Position east = west.moved(0, 99.9);
        StreetGraphBuilder street = new StreetGraphBuilder();
        street.add(0, 1, List.of(west, east), 1, Double.POSITIVE_INFINITY, true);
        List<Place> places =
                List.of(new Place("=1+1", west), new Place("tür-1", west.moved(0, 40)), new Place("a,\"b\"", east));
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        MatrixCsv.write(StreetWalks.measure(street.build(), places), out);

        assertThat(out.toString(StandardCharsets.UTF_8).lines())
                .containsExactly(
                        "\uFEFFfrom,to,meters",
                        "'=1+1,tür-1,40",
                        "'=1+1,\"a,\"\"b\"\"\",100",
                        "tür-1,\"a,\"\"b\"\"\",60");
    }
}
