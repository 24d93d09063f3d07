package org.riddlewalk.planner.tour;

import java.util.List;
import org.riddlewalk.domain.distance.DistanceSource;
import org.riddlewalk.planner.problem.Measures;

/** A planned walk: one more leg than stops. */
public record Tour(
        List<Stop> stops, List<Leg> legs, Measures measures, DistanceSource distanceSource, List<Warning> warnings) {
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
        return walkingMinutes() + visitMinutes();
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
