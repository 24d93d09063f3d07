package org.riddlewalk.domain.distance;

import java.util.Map;
import java.util.Set;

/** Gives snapshots the distances that the import job has measured. */
public interface MeasuredWalks {
    /**
     * The city's active distances by profile; empty while it is on estimates. It is asked after every edit, so an
     * unchanged matrix must come back at once.
     */
    Map<Profile, Walks> active(String cityId);

    /** Lets go of what it holds for other cities. */
    void keepOnly(Set<String> cityIds);
}
