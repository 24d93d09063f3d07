package org.riddlewalk.distance.internal;

import java.util.List;
import org.riddlewalk.domain.distance.Profile;
import org.riddlewalk.domain.poi.Poi;

/**
 * What tours have now, and would not have on another matrix version.
 *
 * @param poisInTours how many POIs tours can visit now
 * @param unmeasured those of them that the version lacks, or has at another position
 * @param measuredAgain whether an automatic job would then measure the {@code unmeasured}
 * @param unreachable those that the version has, but joins to few others or none
 * @param profiles those that walkers could no longer ask for
 */
public record RestoreLosses(
        int poisInTours, List<Poi> unmeasured, boolean measuredAgain, List<Poi> unreachable, List<Profile> profiles) {
    public boolean any() {
        return poisLeft() < poisInTours || !profiles.isEmpty();
    }

    public int poisLeft() {
        return poisInTours - unmeasured.size() - unreachable.size();
    }
}
