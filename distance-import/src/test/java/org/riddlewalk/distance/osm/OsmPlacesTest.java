package org.riddlewalk.distance.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.input.InvalidInputException;

class OsmPlacesTest {
    private final Town town =
            new Town().way("highway=footway", 0, 0, 0, 50).way("leisure=park", 0, 0, 0, 100, 40, 100, 0, 0);

    @Test
    void aWayIsAtItsCentreInBothFormats() throws IOException {
        for (byte[] file : List.of(town.xml().getBytes(UTF_8), town.pbf())) {
            assertThat(parks(file)).singleElement().satisfies(park -> {
                assertThat(park.id()).isEqualTo("way-2");
                assertThat(park.tags()).isEqualTo(Map.of("leisure", "park"));
                assertThat(park.centre().metersTo(Town.at(20, 50))).isLessThan(0.1);
            });
        }
    }

    @Test
    void aPbfFileThatIsCutShortIsRefused() throws IOException {
        byte[] whole = town.pbf();
        assertThatThrownBy(() -> parks(Arrays.copyOf(whole, whole.length - 5)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("cut short");
    }

    private static List<OsmPlace> parks(byte[] file) {
        return OsmPlaces.read(new ByteArrayInputStream(file), tags -> tags.containsKey("leisure"));
    }
}
