package org.riddlewalk.planner.tour;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.planner.problem.Measures;

/**
 * A planned walk: one more leg than stops.
 *
 * @param optimal whether {@code exact} proved that no tour is better; null if it did not run
 */
public record Tour(
        List<Stop> stops,
        List<Leg> legs,
        Measures measures,
        DistanceSource distanceSource,
        @Nullable Boolean optimal,
        List<Warning> warnings,
        List<Tour> alternatives) {
    public Tour withAlternatives(List<Tour> found, int wanted) {
        List<Warning> all = new ArrayList<>(warnings);
        if (found.size() < wanted) {
            all.add(new Warning(
                    "fewer-alternatives",
                    "Found %s of %s alternatives: too few other places match for more good tours that share at most half their stops."
                            .formatted(found.size(), wanted)));
        }
        return new Tour(stops, legs, measures, distanceSource, optimal, List.copyOf(all), List.copyOf(found));
    }

    public double waitMinutes() {
        return stops.stream().mapToDouble(Stop::waitMinutes).sum();
    }

    public int walkingMeters() {
        return legs.stream().mapToInt(Leg::meters).sum();
    }

    public double walkingMinutes() {
        return legs.stream().mapToDouble(Leg::minutes).sum();
    }

    public double visitMinutes() {
        return stops.stream().mapToDouble(Stop::visitMinutes).sum();
    }

    public double totalMinutes() {
        return walkingMinutes() + waitMinutes() + visitMinutes();
    }

    public double legMeanMeters() {
        return (double) walkingMeters() / legs.size();
    }

    /** The population variance, in square metres. */
    public double legVariance() {
        double mean = legMeanMeters();
        return legs.stream()
                        .mapToDouble(leg -> (leg.meters() - mean) * (leg.meters() - mean))
                        .sum()
                / legs.size();
    }

    public double legCv() {
        return Math.sqrt(legVariance()) / Math.max(legMeanMeters(), 1);
    }
}
