package org.riddlewalk.web.api.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.riddle.Difficulty;

/** The pace settings, which cities and tour requests spell alike. */
public final class PaceJson {
    public static final List<String> FIELDS = List.of("walkingSpeedMps", "visitMinutes", "legMeters");

    private PaceJson() {}

    /** What the fields leave out stays as in {@code base}. */
    public static Pace read(Fields fields, Pace base) {
        Optional<Fields> visits = fields.object("visitMinutes", Keys.all(Difficulty.class));
        ToDoubleFunction<Difficulty> minutes = difficulty ->
                visits.flatMap(given -> given.number(Keys.of(difficulty))).orElse(base.visitMinutes(difficulty));
        return new Pace(
                fields.number("walkingSpeedMps").orElse(base.walkingSpeedMps()),
                minutes.applyAsDouble(Difficulty.EASY),
                minutes.applyAsDouble(Difficulty.MEDIUM),
                minutes.applyAsDouble(Difficulty.HARD),
                fields.number("legMeters").orElse(base.legMeters()));
    }

    public static Map<String, Double> visitMinutes(Pace pace) {
        Map<String, Double> minutes = new LinkedHashMap<>();
        for (Difficulty difficulty : Difficulty.values()) {
            minutes.put(Keys.of(difficulty), pace.visitMinutes(difficulty));
        }
        return minutes;
    }
}
