package org.riddlewalk.web.api.directions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.internal.Trail;
import org.riddlewalk.domain.distance.internal.WayKind;
import org.riddlewalk.domain.input.Keys;

/** The steps of one walk. */
public final class Directions {
    private final ResourceBundle words;
    private final Line line;
    private final Ways ways;

    private Directions(Trail trail, int meters, String language) {
        words = ResourceBundle.getBundle(
                Directions.class.getPackageName() + ".words",
                Locale.forLanguageTag(language),
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
        line = new Line(trail, meters);
        ways = new Ways(trail, line);
    }

    /**
     * They add up to {@code meters}. The last is the arrival, which has none.
     *
     * @param goal the place's name, or null for the tour's end
     * @param language English stands in for one that has no words
     */
    public static List<Step> of(Trail trail, int meters, @Nullable String goal, String language) {
        return new Directions(trail, meters, language).steps(goal);
    }

    private List<Step> steps(@Nullable String goal) {
        List<Integer> cuts = Cuts.of(line, ways);
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < cuts.size() - 1; i++) {
            int from = cuts.get(i);
            int to = cuts.get(i + 1);
            double heading = line.headingOut(from, to);
            Turn turn = i == 0 ? Turn.DEPART : Turn.of(line.turn(cuts.get(i - 1), from, to));
            String name = ways.name(from, to);
            boolean stays = i > 0 && name.equals(steps.get(i - 1).street());
            int meters = (int) (Math.round(line.meters(0, to)) - Math.round(line.meters(0, from)));
            String move = say(Keys.of(turn), say("compass." + Math.floorMod(Math.round(heading / 45), 8)));
            String text = meters == 0 ? say("here") : text(move, turn, name, stays, from, to);
            steps.add(new Step(turn, name.isEmpty() ? null : name, meters, from, text));
        }
        steps.add(new Step(Turn.ARRIVE, null, 0, line.last(), goal == null ? say("finish") : say("arrive", goal)));
        return List.copyOf(steps);
    }

    private String text(String move, Turn turn, String name, boolean stays, int from, int to) {
        if (!ways.known()) {
            return line.last() == 1 ? say("beeline", move) : move;
        }
        List<String> deeds = new ArrayList<>(ways.landmarks().stream()
                .filter(run -> run.from() >= from && run.from() < to)
                .map(run -> say(Keys.of(run.kind())))
                .distinct()
                .toList());
        if (ways.mostly(WayKind.SQUARE, from, to) && !stays) {
            deeds.add(name.isEmpty() ? say("square") : say("square.named", name));
        } else if (!name.isEmpty()) {
            if (deeds.isEmpty()) {
                return say(turn == Turn.DEPART ? "on" : stays ? "stay" : "onto", move, name);
            }
            deeds.add(say("follow", name));
        } else if (deeds.isEmpty() && ways.mostly(WayKind.CROSSING, from, to)) {
            deeds.add(say("crossing"));
        } else if (deeds.isEmpty()) {
            return ways.mostly(WayKind.FOOTWAY, from, to) ? say("path", move) : move;
        }
        deeds.add(0, move);
        String last = deeds.remove(deeds.size() - 1);
        return say("and", String.join(", ", deeds), last);
    }

    private String say(String key, Object... parts) {
        return words.getString(key).formatted(parts);
    }
}
