package org.riddlewalk.distance.closure.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riddlewalk.distance.osm.OsmStreets;
import org.riddlewalk.distance.street.StreetWalks;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.distance.internal.Closure;
import org.riddlewalk.domain.geo.Bounds;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.input.InvalidInputException;

class ClosureRulesTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final List<Position> LINE = List.of(at(0, 0), at(50, 0));

    private static Position at(double north, double east) {
        return new Position(0, 10).moved(north, east);
    }

    private static Closure closure(boolean area, List<Position> points) {
        return new Closure(0, "Market", area, points, NOW, NOW.plusSeconds(60));
    }

    private static void assertRefused(Closure closure, String why) {
        assertThatThrownBy(() -> ClosureRules.check(closure, Bounds.around(LINE), NOW))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(why);
    }

    @Test
    void aBadClosureIsRefusedWithTheCause() {
        assertRefused(closure(false, List.of()), "two points");
        assertRefused(closure(true, LINE), "three corners");
        assertRefused(closure(false, List.of(at(0, 0), at(1, 0))), "farther apart");
        assertRefused(closure(false, Collections.nCopies(201, at(0, 0))), "at most 200");
        assertRefused(closure(false, List.of(at(0, 0), at(4000, 0))), "3 km");
        assertRefused(closure(true, List.of(at(0, 0), at(50, 50), at(0, 50), at(50, 0))), "crosses itself");
        assertRefused(new Closure(0, "", false, LINE, NOW, NOW.plusSeconds(1)), "reason");
        assertRefused(new Closure(0, "Market", false, LINE, NOW.plusSeconds(9), NOW.plusSeconds(9)), "after it begins");
        assertRefused(new Closure(0, "Market", false, LINE, NOW.minusSeconds(9), NOW), "over already");
    }

    @Test
    void theSmallerSideAndWhatLiesInsideAreCutOff(@TempDir Path folder) throws IOException {
        StringBuilder xml = new StringBuilder("<osm>");
        for (int i = 0; i <= 10; i++) {
            xml.append("<node id='%s' lat='%s' lon='10'/>"
                    .formatted(i + 1, at(100 * i, 0).lat()));
            xml.append(
                    i == 0
                            ? ""
                            : "<way id='%s'><nd ref='%s'/><nd ref='%s'/><tag k='highway' v='path'/></way>"
                                    .formatted(i, i, i + 1));
        }
        List<Place> places = IntStream.of(50, 450, 650, 950, 5000, 300, 900)
                .mapToObj(north -> new Place("p" + north, at(north, 0)))
                .toList();
        StreetWalks walks =
                (StreetWalks) OsmStreets.walks(Files.writeString(folder.resolve("a.osm"), xml + "</osm>"), places);

        assertThat(CutOff.by(closure(false, List.of(at(220, 0), at(280, 0))), walks))
                .containsExactly(places.get(0));
        assertThat(CutOff.by(closure(true, List.of(at(920, -30), at(920, 30), at(990, 0))), walks))
                .containsExactly(places.get(3));
        assertThat(CutOff.by(closure(false, List.of(at(220, 90), at(280, 90))), walks))
                .isEmpty();
    }
}
