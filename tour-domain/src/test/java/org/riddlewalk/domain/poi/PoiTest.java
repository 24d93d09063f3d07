package org.riddlewalk.domain.poi;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;

class PoiTest {
    private static final Poi GATE = new Poi(
            "gate",
            new Position(1, 2),
            new Position(3, 4),
            Prominence.MAIN,
            true,
            "24/7",
            Set.of(Attribute.INDOOR),
            new Picture("https://example.org/gate.jpg", "CC0"),
            Map.of("en", new PoiText("Gate", "")),
            List.of(Riddle.checkIn("gate-1", "history", Difficulty.EASY)));
    private static final Poi WELL = new Poi(
            "well",
            new Position(5, 6),
            null,
            Prominence.HIDDEN,
            false,
            "",
            Set.of(),
            Picture.NONE,
            Map.of("en", new PoiText("Well", "")),
            List.of(Riddle.checkIn("gate-1", "nature", Difficulty.HARD)),
            15,
            Map.of("gate-1", new Picture("https://example.org/well.jpg", "")),
            LocalDate.of(2026, 3, 4));

    @Test
    void everyFieldCanBeChangedAloneInACopy() throws ReflectiveOperationException {
        for (RecordComponent field : Poi.class.getRecordComponents()) {
            String name = field.getName();
            Object value = field.getAccessor().invoke(WELL);
            assertThat(value)
                    .as("the samples differ in %s", name)
                    .isNotEqualTo(field.getAccessor().invoke(GATE));

            Object copy = Poi.class
                    .getMethod("with" + Character.toUpperCase(name.charAt(0)) + name.substring(1), field.getType())
                    .invoke(GATE, value);

            for (RecordComponent other : Poi.class.getRecordComponents()) {
                assertThat(other.getAccessor().invoke(copy))
                        .as("%s after a change of %s", other.getName(), name)
                        .isEqualTo(other.getAccessor().invoke(other.getName().equals(name) ? WELL : GATE));
            }
        }
    }
}
