package org.riddlewalk.web.api.city;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.web.api.city.MapShape.Kind;
import org.riddlewalk.web.api.city.MapShape.ShapeJson;
import org.riddlewalk.web.api.json.Json;

class CityMapTest {
    private static final Position MIDDLE = new Position(48, 16);
    private static final Bounds BOX = new Bounds(0, 0, 1, 1);

    @Test
    void aLargeCityIsCutToAMegabyteAndIsCompleteAroundTheTour() throws IOException {
        Random random = new Random(1);
        List<MapShape> city = new ArrayList<>();
        for (int i = 0; i < 60_000; i++) {
            Position at = MIDDLE.moved(random.nextDouble(-5000, 5000), random.nextDouble(-5000, 5000));
            List<Position> line = Stream.generate(() -> at.moved(random.nextDouble(40), random.nextDouble(40)))
                    .limit(8)
                    .toList();
            city.add(MapShape.of(i % 50 == 0 ? Kind.MAIN_ROAD : Kind.BUILDING, "", List.of(line)));
        }
        List<Position> tour = List.of(MIDDLE.moved(3000, 3000), MIDDLE.moved(3000, 1000));

        CityMapJson map = CityMapJson.of(city, List.of(MIDDLE), tour);

        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        try (GZIPOutputStream packer = new GZIPOutputStream(wire)) {
            packer.write(Json.MAPPER.writeValueAsBytes(map));
        }
        assertThat(wire.size()).isBetween(500_000, 1_000_000);
        assertThat(map.completeMeters()).isBetween(2000, 5000);
        Set<ShapeJson> sent = new HashSet<>(map.shapes());
        assertThat(city)
                .filteredOn(shape -> !sent.contains(shape.json()))
                .isNotEmpty()
                .allMatch(shape -> shape.kind() == Kind.BUILDING && shape.metersFrom(tour) >= map.completeMeters());
    }

    @Test
    void aSmallCityComesWholeAndOneWithoutStreetsAsItsPlaces() {
        MapShape street =
                MapShape.of(Kind.STREET, "Graben", List.of(List.of(new Position(0, 0), new Position(1e-6, 0))));

        CityMapJson map = CityMapJson.of(List.of(street), List.of(MIDDLE), List.of(MIDDLE));

        assertThat(map.shapes()).containsExactly(new ShapeJson("street", "Graben", List.of("??A?")));
        assertThat(map.completeMeters()).isNull();
        assertThat(map.places()).isEmpty();
        assertThat(CityMapJson.of(List.of(), List.of(MIDDLE), List.of()).places())
                .containsExactly(MIDDLE);
    }

    @Test
    void theSeaLiesToTheRightOfACoastEvenIfTheFileCutsItShort() {
        assertThat(seas(coast(-1, 2))).containsExactly(new Bounds(0, 0, 0.5, 1));
        assertThat(seas(coast(0.9, 0.1))).containsExactly(new Bounds(0.5, 0, 1, 1));
    }

    @Test
    void aScrapOfCoastFloodsNothing() {
        assertThat(seas(coast(0.1, 0.2))).isEmpty();
    }

    private static LineString coast(double fromLon, double toLon) {
        return MapShapes.GEOMETRY.createLineString(
                new Coordinate[] {new Coordinate(fromLon, 0.5), new Coordinate(toLon, 0.5)});
    }

    private static List<Bounds> seas(LineString coast) {
        return Sea.within(BOX, List.of(coast)).stream()
                .map(rings -> Bounds.around(rings.get(0)).orElseThrow())
                .toList();
    }
}
