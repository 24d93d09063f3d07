package org.riddlewalk.domain.holiday.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.city.Pace;
import org.riddlewalk.domain.input.InvalidInputException;

class HolidayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            12-25                                  > 2027 > 12-25
            2027-03-29                             > 2027 > 03-29
            2027-03-29                             > 2028 > ''
            +12027-03-29                           > 2027 > ''
            02-29                                  > 2027 > ''
            02-29                                  > 2028 > 02-29
            Christmas: dec. 25th                   > 2027 > 12-25
            the 25th of December                   > 2027 > 12-25
            1. März                                > 2027 > 03-01
            1.5.                                   > 2027 > 05-01
            29.3.2027                              > 2027 > 03-29
            March 29, 2027                         > 2027 > 03-29
            Ostern+1                               > 2027 > 03-29
            Easter Sunday – 2 days                 > 2038 > 04-23
            Orthodox Easter                        > 2027 > 05-02
            orthodox easter -48                    > 2028 > 02-28
            fourth Thursday of November            > 2027 > 11-25
            4th Thu in Nov + 1                     > 2030 > 11-29
            last Monday of May                     > 2027 > 05-31
            fifth Monday of May                    > 2026 > ''
            Saturday on or after Jun 20            > 2026 > 06-20
            Saturday after 06-20                   > 2026 > 06-27
            Monday on or before May 25             > 2026 > 05-25
            Monday before May 25                   > 2026 > 05-18
            Dec 25 (if weekend also Monday)        > 2027 > 12-25 12-27
            Dec 25 (if weekend also Monday)        > 2026 > 12-25
            Apr 27 if Sun then Sat                 > 2031 > 04-26
            Feb 1 (if Tu or We then next Monday)   > 2028 > 02-07
            Jan 1 (if Sa also Fr) (if Su also Mo)  > 2027 > 01-01 12-31
            Dec 31 + 1                             > 2027 > 01-01
            """)
    void givesAYearsDays(String entry, int year, String days) {
        assertThat(days(List.of(entry), year)).isEqualTo(days);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            25-12              > month comes first
            2027-02-29         > no such date
            05/01              > such as Dec 25
            Christmas          > such as Dec 25
            ''                 > such as Dec 25
            Easter Monday      > Easter + 1
            Dec 24 or so       > after the day
            Dec 24-26          > each day
            Dec 24 - 26        > each day
            2027-03            > such as Dec 25
            Easter + 400       > at most 180
            12-25, 12-26       > an entry of its own
            """)
    void namesTheCure(String entry, String cure) {
        assertThatThrownBy(() -> city(List.of(entry)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(entry)
                .hasMessageContaining(cure);
    }

    @Test
    void splitsTypedText() {
        assertThat(HolidayCalendar.entries(" 12-25 12-26,2027-03-29;Easter\u00a0+ 1\r\n\r\nMay 3, 2027, 12-25\n"))
                .containsExactly("12-25", "12-26", "2027-03-29", "Easter + 1", "May 3, 2027");
    }

    @Test
    void tellsItsNextDays() {
        LocalDate sunday = LocalDate.of(2027, 12, 26);

        assertThat(Holiday.of("Dec 25 (if weekend also Monday)").next(sunday)).containsExactly(sunday.plusDays(1));
        assertThat(Holiday.of("Easter").next(sunday)).containsExactly(LocalDate.of(2028, 4, 16));
        assertThat(Holiday.of("2027-03-29").next(sunday)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Vienna, 01-01 01-06 03-29 05-01 05-06 05-17 05-27 08-15 10-26 11-01 12-08 12-25 12-26",
        "Europe/London, 01-01 03-26 05-03 05-31 12-25 12-26 12-27 12-28",
        "America/Chicago, 01-01 01-18 02-15 05-31 06-18 06-19 07-04 07-05 09-06 10-11 11-11 11-25 12-24 12-25 12-31"
    })
    void aTimeZoneSuggestsItsCountrysHolidays(String zone, String days) {
        assertThat(days(CountryHolidays.suggestedIn(zone).orElseThrow().holidays(), 2027))
                .isEqualTo(days);
    }

    @Test
    void everyCountrysListCanBeTypedAndSaved() {
        assertThat(CountryHolidays.all()).flatMap(CountryHolidays::timeZones).doesNotHaveDuplicates();
        assertThat(CountryHolidays.all()).hasSizeGreaterThan(25).allSatisfy(list -> {
            assertThat(HolidayCalendar.entries(String.join("\n", list.holidays())))
                    .isEqualTo(list.holidays());
            assertThat(days(list.holidays(), 2027)).contains("01-01");
        });
    }

    @Test
    void aMangledEntryIsReadOrRefusedInWords() {
        List<String> entries = CountryHolidays.all().stream()
                .flatMap(list -> list.holidays().stream())
                .toList();
        String letters = "0123456789:-+,.() $\\\né";
        Random random = new Random(1);
        for (int i = 0; i < 3000; i++) {
            StringBuilder entry = new StringBuilder(entries.get(random.nextInt(entries.size())));
            int at = entry.length() - 1 - random.nextInt(8);
            entry.replace(at, at + random.nextInt(2), String.valueOf(letters.charAt(random.nextInt(letters.length()))));
            try {
                assertThat(Holiday.of(entry.toString()).next(LocalDate.of(2027, 1, 1)))
                        .isSorted();
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageStartingWith("holidays has");
            }
        }
    }

    private static City city(List<String> holidays) {
        return new City("town", "Town", ZoneId.of("UTC"), List.of("en"), holidays, Pace.DEFAULT, "");
    }

    private static String days(List<String> holidays, int year) {
        return LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 1))
                .filter(city(holidays)::isHoliday)
                .map(day -> MonthDay.from(day).toString().substring(2))
                .collect(Collectors.joining(" "));
    }
}
