package org.riddlewalk.web.api.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.geo.Position;

class PolylineTest {
    @Test
    void encodesTheFormatsPublishedExample() {
        List<Position> path =
                List.of(new Position(38.5, -120.2), new Position(40.7, -120.95), new Position(43.252, -126.453));

        assertThat(Polyline.encode(path)).isEqualTo("_p~iF~ps|U_ulLnnqC_mqNvxq`@");
    }
}
