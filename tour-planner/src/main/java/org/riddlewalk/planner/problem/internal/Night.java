package org.riddlewalk.planner.problem.internal;

import java.time.LocalTime;
import org.riddlewalk.domain.hours.OpeningHours;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.snapshot.Site;

/** The hours at which an indoor place whose opening hours are unknown is most likely shut. */
public final class Night {
    private static final LocalTime MORNING = LocalTime.of(7, 0);
    private static final LocalTime EVENING = LocalTime.of(22, 0);
    private static final OpeningHours BY_DAY = OpeningHours.of(MORNING + "-" + EVENING + " unknown");

    private Night() {}

    public static boolean holds(LocalTime time) {
        return time.isBefore(MORNING) || !time.isBefore(EVENING);
    }

    public static OpeningHours likelyHoursOf(Site site) {
        return !site.hours().known() && site.poi().attributes().contains(Attribute.INDOOR) ? BY_DAY : site.hours();
    }
}
