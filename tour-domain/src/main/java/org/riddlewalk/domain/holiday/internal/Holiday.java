package org.riddlewalk.domain.holiday.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjuster;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One entry of a city's list, such as {@code Easter Monday: Easter + 1}. Immutable. */
public final class Holiday {
    /** Weekdays and leap days repeat after this many years. */
    private static final int CYCLE_YEARS = 28;

    /** What becomes of a holiday that falls on one of these weekdays. */
    record Move(Set<DayOfWeek> from, TemporalAdjuster to, boolean keepsOwnDay) {}

    private final String label;
    private final IntFunction<Optional<LocalDate>> dayInYear;
    private final List<Move> moves;

    Holiday(String label, IntFunction<Optional<LocalDate>> dayInYear, List<Move> moves) {
        this.label = label;
        this.dayInYear = dayInYear;
        this.moves = List.copyOf(moves);
    }

    /** Throws an {@code InvalidInputException} that says what to write instead. */
    public static Holiday of(String entry) {
        return new HolidayReader(entry).read();
    }

    /** Its name, or its rule if it has none. */
    public String label() {
        return label;
    }

    /** The day or days on which it is next kept, from this one on; empty if it is past. */
    public List<LocalDate> next(LocalDate from) {
        return IntStream.rangeClosed(from.getYear() - 1, from.getYear() + CYCLE_YEARS)
                .mapToObj(year -> days(year).filter(day -> !day.isBefore(from)).toList())
                .filter(days -> !days.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The days that this year's holiday gives, in order. They may lie in the year before or after. */
    Stream<LocalDate> days(int year) {
        return dayInYear.apply(year).stream().flatMap(this::moved);
    }

    private Stream<LocalDate> moved(LocalDate day) {
        for (Move move : moves) {
            if (move.from().contains(day.getDayOfWeek())) {
                LocalDate other = day.with(move.to());
                return move.keepsOwnDay() ? Stream.of(day, other).distinct().sorted() : Stream.of(other);
            }
        }
        return Stream.of(day);
    }
}
