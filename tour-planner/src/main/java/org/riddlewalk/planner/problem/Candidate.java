package org.riddlewalk.planner.problem;

import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.snapshot.Site;

/** A riddle that could be a stop, at its site. */
public record Candidate(Site site, Riddle riddle, Opening opening) {
    public Poi poi() {
        return site.poi();
    }

    int visitSeconds(Pace pace) {
        return visitSeconds(pace, riddle.difficulty());
    }

    static int visitSeconds(Pace pace, Difficulty difficulty) {
        return (int) Math.round(pace.visitMinutes(difficulty) * 60);
    }
}
