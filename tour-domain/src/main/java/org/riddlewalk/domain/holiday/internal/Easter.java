package org.riddlewalk.domain.holiday.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** The Sunday after the paschal full moon. */
public final class Easter {
    private Easter() {}

    /** By Gauss's rule as Lichtenberg gives it. */
    public static LocalDate western(int year) {
        int century = year / 100;
        int moonShift = 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25;
        int cycle = year % 19;
        int seed = Math.floorMod(19 * cycle + moonShift, 30);
        return sundayAfter(year, seed - (seed + cycle / 11) / 29);
    }

    /** By the Julian calendar's moon, as a Gregorian date. */
    static LocalDate orthodox(int year) {
        int julianLag = year / 100 - year / 400 - 2;
        return sundayAfter(year, Math.floorMod(19 * (year % 19) + 15, 30) + julianLag);
    }

    private static LocalDate sundayAfter(int year, int daysFromEquinox) {
        return LocalDate.of(year, 3, 21).plusDays(daysFromEquinox).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
