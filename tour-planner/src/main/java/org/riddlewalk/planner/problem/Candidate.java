package org.riddlewalk.planner.problem;

import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.Site;

/** A riddle that could be a stop, at its site. */
public record Candidate(Site site, Riddle riddle, Opening opening) {
    public Poi poi() {
        return site.poi();
    }

    int visitSeconds(Pace pace) {
        return (int) Math.round(pace.visitMinutes(riddle.difficulty()) * 60);
    }
}
