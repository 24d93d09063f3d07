package org.riddlewalk.admin.console.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.riddlewalk.admin.console.quality.Coverage.Square;
import org.riddlewalk.admin.console.quality.Grid.Cell;
import org.riddlewalk.domain.distance.EstimatedWalks;

/** The empty squares in which a new place would help most, chosen greedily: each as if those before it had theirs. */
final class Openings {
    static final int MOST = 5;
    /** Nearer than this to a path, as the spot is to be walked to. */
    private static final int MOST_METERS_TO_PATH = 50;

    private final Coverage coverage;
    private final Map<Cell, Double> supply = new HashMap<>();

    private Openings(Coverage coverage) {
        this.coverage = coverage;
        coverage.squares().forEach(square -> supply.put(square.cell(), square.supply()));
    }

    /** The best first, and all in the city's centre. */
    static List<Cell> in(Coverage coverage) {
        return new Openings(coverage).choose();
    }

    private List<Cell> choose() {
        List<Cell> candidates = new ArrayList<>(coverage.centre().stream()
                .filter(square -> square.empty() && square.verdict() != SampleTours.Verdict.RICH)
                .map(Square::cell)
                .filter(cell -> coverage.metersToPath(cell) <= MOST_METERS_TO_PATH)
                .toList());
        Map<Cell, Double> gains = new HashMap<>();
        List<Cell> chosen = new ArrayList<>();
        while (chosen.size() < MOST && !candidates.isEmpty()) {
            Cell best = candidates.stream()
                    .max(Comparator.comparingDouble(cell -> gains.computeIfAbsent(cell, this::gain)))
                    .orElseThrow();
            chosen.add(best);
            best.within(Coverage.REACH_SIDES)
                    .forEach(cell -> supply.computeIfPresent(cell, (same, old) -> old + added(best, cell)));
            best.within(2 * Coverage.REACH_SIDES).forEach(gains::remove);
            candidates.removeIf(cell -> cell.sidesTo(best) < Coverage.REACH_SIDES);
        }
        return chosen;
    }

    private double gain(Cell opening) {
        double gain = 0;
        for (Cell cell : opening.within(Coverage.REACH_SIDES)) {
            Double now = supply.get(cell);
            if (now != null) {
                gain += worth(now + added(opening, cell)) - worth(now);
            }
        }
        return gain;
    }

    private double added(Cell opening, Cell cell) {
        return coverage.weight(opening.sidesTo(cell) * coverage.grid().sideMeters() * EstimatedWalks.DETOUR_FACTOR);
    }

    /** An S-curve: one more place does little in a wasteland or in plenty, and most where tours nearly work. */
    private static double worth(double supply) {
        return supply * supply / (supply * supply + Coverage.GOOD * Coverage.GOOD);
    }
}
