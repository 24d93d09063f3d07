package org.riddlewalk.planner.request;

import java.util.Set;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;

/** Which riddles the walker asks for. An empty set asks for everything. */
public record Filter(Set<String> categories, Set<Difficulty> difficulties, Set<Prominence> prominences, Match match) {
    static final Filter EVERYTHING = new Filter(Set.of(), Set.of(), Set.of(), Match.ALL);

    public Filter {
        categories = Set.copyOf(categories);
        difficulties = Set.copyOf(difficulties);
        prominences = Set.copyOf(prominences);
    }

    public boolean asksFor(String category) {
        return categories.isEmpty() || categories.contains(category);
    }

    public boolean asksFor(Difficulty difficulty) {
        return difficulties.isEmpty() || difficulties.contains(difficulty);
    }

    public boolean asksFor(Prominence prominence) {
        return prominences.isEmpty() || prominences.contains(prominence);
    }

    public boolean matches(Poi poi, Riddle riddle) {
        return match == Match.ALL
                ? asksFor(poi.prominence()) && asksFor(riddle.difficulty()) && asksFor(riddle.category())
                : asksFor(poi.prominence()) || asksFor(riddle.difficulty()) || asksFor(riddle.category());
    }
}
