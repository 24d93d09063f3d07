package org.riddlewalk.admin.proposal.internal;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;

/**
 * A new place, or a stored one that gains a drafted riddle.
 *
 * @param place as it would be stored
 * @param stored null for a new place
 * @param lonely whether it has too little around it for a tour, and so is taken only if an editor ticks it
 */
public record Proposal(Poi place, @Nullable Poi stored, double metersFromCentre, boolean lonely)
        implements Serializable {
    public Optional<Riddle> draft() {
        return place.riddles().stream().filter(Riddle::awaitsReview).findFirst();
    }
}
